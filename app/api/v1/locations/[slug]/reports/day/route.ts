import { cashApi } from '@/lib/api/endpoints/cash';
import { route } from '@/lib/server/features/access/route';
import { getEndOfDay } from '@/lib/server/features/cash/end-of-day';

export const GET = route(cashApi.endOfDay, ({ scope, query }) => getEndOfDay(scope, query));
