import { installationApi } from '@/lib/api/endpoints/installation';
import { signIn } from '@/lib/server/auth/sign-in';
import { signOut } from '@/lib/server/auth/sign-out';
import { route } from '@/lib/server/http/route';

export const POST = route(installationApi.signIn, ({ visit, body }) => signIn(visit, body));

export const GET = route(installationApi.account, async ({ person }) => {
  const { id, username, name, isOwner } = person;
  return { id, username, name, isOwner };
});

export const DELETE = route(installationApi.signOut, ({ visit }) => signOut(visit));
