import { pricingApi } from '@/lib/api/endpoints/pricing';
import { route } from '@/lib/server/features/access/route';
import { quoteOrder } from '@/lib/server/features/pricing/quote-order';

export const POST = route(pricingApi.quote, ({ scope, body }) => quoteOrder(scope, body));
