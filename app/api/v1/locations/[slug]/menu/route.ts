import { menuApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { addMenuItem, listMenu } from '@/lib/server/features/menu/menu-items';

export const GET = route(menuApi.list, async ({ scope }) => ({
  items: await listMenu(scope),
  optionGroups: [],
}));

export const POST = route(menuApi.add, ({ scope, body }) => addMenuItem(scope, body));
