import { printersApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { removePrinter, replacePrinter } from '@/lib/server/features/printing/printers';

export const PUT = route(printersApi.replace, ({ scope, params, body }) =>
  replacePrinter(scope, params.id, body),
);

export const DELETE = route(printersApi.remove, ({ scope, params }) =>
  removePrinter(scope, params.id),
);
