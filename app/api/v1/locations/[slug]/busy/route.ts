import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { setBusy } from '@/lib/server/features/kitchen/scheduling';

export const PUT = route(kitchenApi.setBusy, ({ scope, body }) => setBusy(scope, body));
