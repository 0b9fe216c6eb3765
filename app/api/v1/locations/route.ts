import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/features/access/route';
import { createLocation } from '@/lib/server/features/locations/create-location';
import { listLocations } from '@/lib/server/features/locations/list-locations';

export const GET = route(locationsApi.list, async ({ context, person }) => ({
  locations: await listLocations(context.app, person),
}));

export const POST = route(locationsApi.create, ({ context, body }) =>
  createLocation(context, body),
);
