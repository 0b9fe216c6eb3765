import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/http/route';
import { editOrder } from '@/lib/server/orders/edit-order';
import { getOrder } from '@/lib/server/orders/get-order';

export const GET = route(ordersApi.get, ({ scope, params }) => getOrder(scope, params.id));

export const PATCH = route(ordersApi.edit, ({ scope, params, body }) =>
  editOrder(scope, params.id, body),
);
