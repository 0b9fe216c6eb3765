import { menuApi } from '@/lib/api/endpoints/menu';
import { route } from '@/lib/server/features/access/route';
import { exportMenu } from '@/lib/server/features/menu/export-menu';

export const GET = route(menuApi.export, ({ scope, query }) => exportMenu(scope, query.decimal));
