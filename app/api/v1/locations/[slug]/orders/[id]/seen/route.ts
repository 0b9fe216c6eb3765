import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { seeChanges } from '@/lib/server/features/kitchen/tick-lines';

export const POST = route(kitchenApi.see, ({ scope, params, body }) =>
  seeChanges(scope, params.id, body),
);
