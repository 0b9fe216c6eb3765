import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/http/route';
import { compareLocations } from '@/lib/server/reports/summary';

export const GET = route(reportsApi.compare, ({ visit, query }) =>
  compareLocations(visit.app, query),
);
