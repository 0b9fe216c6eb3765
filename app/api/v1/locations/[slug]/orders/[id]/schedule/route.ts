import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { reschedule } from '@/lib/server/features/kitchen/scheduling';

export const PUT = route(kitchenApi.reschedule, ({ scope, params, body }) =>
  reschedule(scope, params.id, body),
);
