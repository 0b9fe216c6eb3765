import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { acknowledgeAlert } from '@/lib/server/features/orders/acknowledge-alert';

export const POST = route(ordersApi.acknowledge, ({ scope, params, body }) =>
  acknowledgeAlert(scope, params.id, body.version),
);
