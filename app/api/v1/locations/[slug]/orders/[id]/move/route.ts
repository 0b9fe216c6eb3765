import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { moveOrder } from '@/lib/server/features/orders/move-order';

export const POST = route(ordersApi.move, ({ scope, params, body }) =>
  moveOrder(scope, params.id, body),
);
