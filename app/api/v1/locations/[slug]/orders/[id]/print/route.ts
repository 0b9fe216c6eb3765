import { printersApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/http/route';
import { printOrder } from '@/lib/server/printing/queue-prints';

export const POST = route(printersApi.print, ({ scope, params, body }) =>
  printOrder(scope, params.id, body.printerId),
);
