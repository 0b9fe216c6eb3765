import type { RequestContext } from '../../platform/http/request-context';

export async function signOut({ app, request, replyHeaders }: RequestContext): Promise<null> {
  const session = await app.auth.api.getSession({
    headers: request.headers,
    query: { disableRefresh: true },
  });
  const { headers } = await app.auth.api.signOut({ headers: request.headers, returnHeaders: true });
  for (const cookie of headers.getSetCookie()) replyHeaders.append('Set-Cookie', cookie);
  if (session) app.hub.recheckAccess(session.user.id);
  return null;
}
