import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/features/access/route';
import { switchRush } from '@/lib/server/features/sample/rush';

export const PUT = route(locationsApi.switchRush, ({ scope, body }) => switchRush(scope, body.on));
