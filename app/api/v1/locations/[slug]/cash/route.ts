import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { cashHeldBy, settleCash } from '@/lib/server/features/dispatch/cash';

export const GET = route(ridersApi.cash, async ({ scope }) => ({ cash: await cashHeldBy(scope) }));

export const POST = route(ridersApi.settle, ({ scope, body }) => settleCash(scope, body));
