import { reportsApi } from '@/lib/api/endpoints/reports';
import { route } from '@/lib/server/features/access/route';
import { eraseCustomer } from '@/lib/server/features/privacy/erase-customer';

export const POST = route(reportsApi.erase, ({ scope, params }) => eraseCustomer(scope, params.id));
