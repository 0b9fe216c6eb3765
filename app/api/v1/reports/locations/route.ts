import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/features/access/route';
import { compareLocations } from '@/lib/server/features/reports/summary';

export const GET = route(reportsApi.compare, ({ context, query }) =>
  compareLocations(context.app, query),
);
