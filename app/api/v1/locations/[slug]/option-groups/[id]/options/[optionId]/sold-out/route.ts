import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { setOptionSoldOut } from '@/lib/server/features/menu/option-groups';

export const PUT = route(menuApi.setOptionSoldOut, ({ scope, params, body }) =>
  setOptionSoldOut(scope, params, body.until),
);
