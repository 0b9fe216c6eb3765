import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { undoMove } from '@/lib/server/features/orders/undo-move';

export const POST = route(ordersApi.undo, ({ scope, params, body }) =>
  undoMove(scope, params.id, body),
);
