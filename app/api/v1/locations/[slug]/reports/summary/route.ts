import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/features/access/route';
import { getSummary } from '@/lib/server/features/reports/summary';

export const GET = route(reportsApi.summary, ({ scope, query }) => getSummary(scope, query));
