import { printersApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { addPrinter, listPrinters } from '@/lib/server/features/printing/printers';

export const GET = route(printersApi.list, async ({ scope }) => ({
  printers: await listPrinters(scope),
}));

export const POST = route(printersApi.add, ({ scope, body }) => addPrinter(scope, body));
