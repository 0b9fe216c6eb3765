import { ordersApi } from '@/lib/api/endpoints/orders';
import { route } from '@/lib/server/features/access/route';
import { getSearchIndex } from '@/lib/server/features/search/search-index';

export const GET = route(ordersApi.searchIndex, ({ scope }) => getSearchIndex(scope));
