import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/http/route';
import { createLocation } from '@/lib/server/locations/create-location';
import { listLocations } from '@/lib/server/locations/list-locations';

export const GET = route(locationsApi.list, async ({ visit, person }) => ({
  locations: await listLocations(visit.app, person),
}));

export const POST = route(locationsApi.create, ({ visit, body }) => createLocation(visit, body));
