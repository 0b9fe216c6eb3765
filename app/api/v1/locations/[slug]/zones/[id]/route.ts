import { pricingApi } from '@/lib/api/endpoints/pricing';
import { route } from '@/lib/server/features/access/route';
import { removeZone, replaceZone } from '@/lib/server/features/pricing/zones';

export const PUT = route(pricingApi.replaceZone, ({ scope, params, body }) =>
  replaceZone(scope, params.id, body),
);

export const DELETE = route(pricingApi.removeZone, ({ scope, params }) =>
  removeZone(scope, params.id),
);
