import { importsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { importOrders } from '@/lib/server/features/imports/import-orders';
import { replyToImport } from '@/lib/server/features/imports/reply-to-import';

export const POST = route(importsApi.orders, ({ scope, bytes, query }) =>
  replyToImport(scope, query, (watcher) => importOrders(scope, bytes, query, watcher)),
);
