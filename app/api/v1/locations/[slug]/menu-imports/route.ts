import { importsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { importMenu } from '@/lib/server/features/imports/import-menu';
import { replyToImport } from '@/lib/server/features/imports/reply-to-import';

export const POST = route(importsApi.menu, ({ scope, bytes, query }) =>
  replyToImport(scope, query, (watcher) => importMenu(scope, bytes, query, watcher)),
);
