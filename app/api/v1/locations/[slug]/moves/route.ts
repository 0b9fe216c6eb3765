import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { moveOrders } from '@/lib/server/features/orders/move-order';

export const POST = route(ordersApi.moveMany, ({ scope, body }) => moveOrders(scope, body.moves));
