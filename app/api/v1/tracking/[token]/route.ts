import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { getTracking } from '@/lib/server/riders/tracking';

export const GET = route(linksApi.tracking, ({ scope, order }) => getTracking(scope, order));
