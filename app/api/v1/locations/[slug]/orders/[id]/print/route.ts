import { printersApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { printOrder } from '@/lib/server/features/printing/queue-prints';

export const POST = route(printersApi.print, ({ scope, params, body }) =>
  printOrder(scope, params.id, body.printerId),
);
