import { installationApi } from '@/lib/api/endpoints/installation';
import { route } from '@/lib/server/features/access/route';
import { signIn } from '@/lib/server/features/access/sign-in';
import { signOut } from '@/lib/server/features/access/sign-out';

export const POST = route(installationApi.signIn, ({ context, body }) => signIn(context, body));

export const GET = route(installationApi.account, async ({ person }) => {
  const { id, username, name, isOwner } = person;
  return { id, username, name, isOwner };
});

export const DELETE = route(installationApi.signOut, ({ context }) => signOut(context));
