import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { assignRider } from '@/lib/server/features/dispatch/assign-rider';

export const PUT = route(ridersApi.assign, ({ scope, params, body }) =>
  assignRider(scope, params.id, body),
);
