import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/http/route';
import { placeOrder } from '@/lib/server/orders/place-order';

export const PUT = route(ordersApi.place, ({ scope, params, body }) =>
  placeOrder(scope, params.id, body),
);
