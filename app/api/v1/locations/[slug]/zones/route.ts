import { pricingApi } from '@/lib/api/endpoints/pricing';
import { route } from '@/lib/server/features/access/route';
import { addZone, listZones } from '@/lib/server/features/pricing/zones';

export const GET = route(pricingApi.listZones, async ({ scope }) => ({
  zones: await listZones(scope),
}));

export const POST = route(pricingApi.addZone, ({ scope, body }) => addZone(scope, body));
