import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/http/route';
import { getSummary } from '@/lib/server/reports/summary';

export const GET = route(reportsApi.summary, ({ scope, query }) => getSummary(scope, query));
