import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { editOrder } from '@/lib/server/features/orders/edit-order';
import { getOrder } from '@/lib/server/features/orders/get-order';

export const GET = route(ordersApi.get, ({ scope, params }) => getOrder(scope, params.id));

export const PATCH = route(ordersApi.edit, ({ scope, params, body }) =>
  editOrder(scope, params.id, body),
);
