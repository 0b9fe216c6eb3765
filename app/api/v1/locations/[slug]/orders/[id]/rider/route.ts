import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { assignRider } from '@/lib/server/riders/assign-rider';

export const PUT = route(ridersApi.assign, ({ scope, params, body }) =>
  assignRider(scope, params.id, body),
);
