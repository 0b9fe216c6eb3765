import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { editOptionGroup, removeOptionGroup } from '@/lib/server/features/menu/option-groups';

export const PATCH = route(menuApi.editGroup, ({ scope, params, body }) =>
  editOptionGroup(scope, params.id, body),
);

export const DELETE = route(menuApi.removeGroup, ({ scope, params }) =>
  removeOptionGroup(scope, params.id),
);
