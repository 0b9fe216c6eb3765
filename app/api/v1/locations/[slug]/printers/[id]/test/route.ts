import { printersApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { printTestPage } from '@/lib/server/features/printing/queue-prints';

export const POST = route(printersApi.test, ({ scope, params }) => printTestPage(scope, params.id));
