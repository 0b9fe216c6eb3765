import { cashApi } from '@/lib/api/endpoints/cash';
import { route } from '@/lib/server/features/access/route';
import { countCash } from '@/lib/server/features/cash/count-cash';

export const POST = route(cashApi.settle, ({ scope, body }) => countCash(scope, body));
