import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { findCustomer } from '@/lib/server/features/orders/find-customer';

export const GET = route(kitchenApi.findCustomer, ({ scope, query }) =>
  findCustomer(scope, query.phone),
);
