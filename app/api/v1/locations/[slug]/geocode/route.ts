import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { geocode } from '@/lib/server/riders/geocoder';

export const POST = route(ridersApi.geocode, ({ scope, body }) => geocode(scope, body.text));
