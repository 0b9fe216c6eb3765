import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { geocode } from '@/lib/server/features/dispatch/geocoder';

export const POST = route(ridersApi.geocode, ({ scope, body }) => geocode(scope, body));
