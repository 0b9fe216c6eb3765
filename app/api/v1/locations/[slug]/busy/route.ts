import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/http/route';
import { setBusy } from '@/lib/server/kitchen/scheduling';

export const PUT = route(kitchenApi.setBusy, ({ scope, body }) => setBusy(scope, body));
