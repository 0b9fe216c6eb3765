import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { addRider, listRiders } from '@/lib/server/features/riders/roster';

export const GET = route(ridersApi.list, async ({ scope }) => ({
  riders: await listRiders(scope),
}));

export const POST = route(ridersApi.add, ({ scope, body }) => addRider(scope, body));
