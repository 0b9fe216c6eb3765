import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/http/route';
import { moveOrders } from '@/lib/server/orders/move-order';

export const POST = route(ordersApi.moveMany, ({ scope, body }) => moveOrders(scope, body.moves));
