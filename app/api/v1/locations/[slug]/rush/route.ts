import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/http/route';
import { switchRush } from '@/lib/server/sample/rush';

export const PUT = route(locationsApi.switchRush, ({ scope, body }) => switchRush(scope, body.on));
