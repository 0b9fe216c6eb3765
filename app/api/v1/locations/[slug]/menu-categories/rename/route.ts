import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { renameCategory } from '@/lib/server/features/menu/arrange-menu';

export const POST = route(menuApi.renameCategory, ({ scope, body }) => renameCategory(scope, body));
