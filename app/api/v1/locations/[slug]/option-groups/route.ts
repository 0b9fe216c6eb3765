import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { addOptionGroup } from '@/lib/server/features/menu/option-groups';
import { listOptionGroups } from '@/lib/server/features/menu/read-menu';

export const GET = route(menuApi.listGroups, async ({ scope }) => ({
  optionGroups: await listOptionGroups(scope),
}));

export const POST = route(menuApi.addGroup, ({ scope, body }) => addOptionGroup(scope, body));
