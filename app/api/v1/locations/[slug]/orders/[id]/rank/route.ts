import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { setRank } from '@/lib/server/features/orders/set-rank';

export const PUT = route(ordersApi.place, ({ scope, params, body }) =>
  setRank(scope, params.id, body),
);
