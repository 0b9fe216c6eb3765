import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { editMenuItem } from '@/lib/server/features/menu/menu-items';

export const PUT = route(menuApi.setSoldOut, ({ scope, params, body }) =>
  editMenuItem(scope, params.id, { soldOutUntil: body.until }),
);
