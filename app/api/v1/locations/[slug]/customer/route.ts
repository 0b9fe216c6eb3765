import { kitchenApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/http/route';
import { findCustomer } from '@/lib/server/orders/find-customer';

export const GET = route(kitchenApi.findCustomer, ({ scope, query }) =>
  findCustomer(scope, query.phone),
);
