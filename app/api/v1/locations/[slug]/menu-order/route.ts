import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { setMenuOrder } from '@/lib/server/features/menu/arrange-menu';

export const PUT = route(menuApi.setOrder, ({ scope, body }) => setMenuOrder(scope, body.dishIds));
