import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/http/route';
import { exportOrders } from '@/lib/server/reports/export-orders';

export const GET = route(reportsApi.export, async ({ scope, query }) => exportOrders(scope, query));
