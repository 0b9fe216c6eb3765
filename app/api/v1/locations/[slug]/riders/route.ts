import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { addRider, listRiders } from '@/lib/server/riders/roster';

export const GET = route(ridersApi.list, async ({ scope }) => ({
  riders: await listRiders(scope),
}));

export const POST = route(ridersApi.add, ({ scope, body }) => addRider(scope, body));
