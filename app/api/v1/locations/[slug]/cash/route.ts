import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { handIn } from '@/lib/server/features/cash/hand-in';
import { cashHeldBy } from '@/lib/server/features/cash/held-cash';

export const GET = route(ridersApi.cash, async ({ scope }) => ({ cash: await cashHeldBy(scope) }));

export const POST = route(ridersApi.settle, ({ scope, body }) => handIn(scope, body));
