import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { planRun } from '@/lib/server/features/dispatch/assign-rider';

export const POST = route(ridersApi.planRun, ({ scope, body }) => planRun(scope, body));
