import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/features/access/route';
import { exportOrders } from '@/lib/server/features/reports/export-orders';

export const GET = route(reportsApi.export, async ({ scope, query }) => exportOrders(scope, query));
