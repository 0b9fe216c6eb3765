import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/http/route';
import { acknowledgeAlert } from '@/lib/server/orders/acknowledge-alert';

export const POST = route(ordersApi.acknowledge, ({ scope, params, body }) =>
  acknowledgeAlert(scope, params.id, body.version),
);
