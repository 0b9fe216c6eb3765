import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { createOrder } from '@/lib/server/features/orders/create-order';
import { listOrders } from '@/lib/server/features/orders/list-orders';
import { isRefusal } from '@/lib/server/platform/refusal';

export const GET = route(ordersApi.list, ({ scope, query }) => listOrders(scope, query));

export const POST = route(ordersApi.create, async ({ scope, body }) => {
  const outcome = await createOrder(scope, body);
  if (isRefusal(outcome)) return outcome;
  return Response.json(outcome.order, { status: outcome.isNew ? 201 : 200 });
});
