import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/http/route';
import { revokeDevice } from '@/lib/server/screens/devices';

export const DELETE = route(screensApi.revoke, ({ scope, params }) =>
  revokeDevice(scope, params.id),
);
