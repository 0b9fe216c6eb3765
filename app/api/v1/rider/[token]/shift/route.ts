import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { isRefusal } from '@/lib/server/refusal';
import { editRider } from '@/lib/server/riders/roster';

export const PUT = route(linksApi.switchShift, async ({ scope, rider, body }) => {
  const outcome = await editRider(scope, rider.id, body);
  return isRefusal(outcome) ? outcome : null;
});
