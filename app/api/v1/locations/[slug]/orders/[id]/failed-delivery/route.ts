import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { decideDelivery } from '@/lib/server/features/dispatch/failed-delivery';

export const POST = route(ridersApi.decide, ({ scope, params, body }) =>
  decideDelivery(scope, params.id, body),
);
