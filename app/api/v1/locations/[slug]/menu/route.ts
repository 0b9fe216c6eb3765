import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { addMenuItem } from '@/lib/server/features/menu/menu-items';
import { readMenu } from '@/lib/server/features/menu/read-menu';

export const GET = route(menuApi.list, ({ scope }) => readMenu(scope));

export const POST = route(menuApi.add, ({ scope, body }) => addMenuItem(scope, body));
