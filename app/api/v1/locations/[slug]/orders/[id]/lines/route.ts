import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { tickLines } from '@/lib/server/features/kitchen/tick-lines';

export const POST = route(kitchenApi.tick, ({ scope, params, body }) =>
  tickLines(scope, params.id, body),
);
