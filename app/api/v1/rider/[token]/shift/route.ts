import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { editRider } from '@/lib/server/features/riders/roster';
import { isRefusal } from '@/lib/server/platform/refusal';

export const PUT = route(linksApi.switchShift, async ({ scope, rider, body }) => {
  const outcome = await editRider(scope, rider.id, body);
  return isRefusal(outcome) ? outcome : null;
});
