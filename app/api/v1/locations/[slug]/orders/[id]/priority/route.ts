import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { setPriority } from '@/lib/server/features/orders/edit-order';

export const PUT = route(ordersApi.setPriority, ({ scope, params, body }) =>
  setPriority(scope, params.id, body.priority),
);
