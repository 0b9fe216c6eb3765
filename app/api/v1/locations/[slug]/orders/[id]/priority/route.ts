import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/http/route';
import { setPriority } from '@/lib/server/orders/edit-order';

export const PUT = route(ordersApi.setPriority, ({ scope, params, body }) =>
  setPriority(scope, params.id, body.priority),
);
