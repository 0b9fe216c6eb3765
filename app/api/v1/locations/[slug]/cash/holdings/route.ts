import { cashApi } from '@/lib/api/endpoints/cash';
import { route } from '@/lib/server/features/access/route';
import { listHoldings } from '@/lib/server/features/cash/count-cash';

export const GET = route(cashApi.holdings, async ({ scope }) => ({
  holdings: await listHoldings(scope),
}));
