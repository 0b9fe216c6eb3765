import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { placeOrder } from '@/lib/server/features/orders/set-rank';

export const PUT = route(ordersApi.place, ({ scope, params, body }) =>
  placeOrder(scope, params.id, body),
);
