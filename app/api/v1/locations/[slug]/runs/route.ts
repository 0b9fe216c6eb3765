import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { planRun } from '@/lib/server/riders/assign-rider';

export const POST = route(ridersApi.planRun, ({ scope, body }) => planRun(scope, body));
