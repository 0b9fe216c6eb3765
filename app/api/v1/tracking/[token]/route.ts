import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { getTracking } from '@/lib/server/features/tracking/tracking';

export const GET = route(linksApi.tracking, ({ scope, order }) => getTracking(scope, order));
