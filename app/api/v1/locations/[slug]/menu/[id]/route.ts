import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { editMenuItem, removeMenuItem } from '@/lib/server/features/menu/menu-items';

export const PATCH = route(menuApi.edit, ({ scope, params, body }) =>
  editMenuItem(scope, params.id, body),
);

export const DELETE = route(menuApi.remove, ({ scope, params }) =>
  removeMenuItem(scope, params.id),
);
