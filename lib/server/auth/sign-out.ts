import type { Visit } from '../http/visit';

export async function signOut({ app, request, replyHeaders }: Visit): Promise<null> {
  const { headers } = await app.auth.api.signOut({ headers: request.headers, returnHeaders: true });
  for (const cookie of headers.getSetCookie()) replyHeaders.append('Set-Cookie', cookie);
  app.hub.recheckAccess();
  return null;
}
