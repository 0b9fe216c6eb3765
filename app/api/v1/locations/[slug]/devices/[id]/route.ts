import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/features/access/route';
import { revokeDevice } from '@/lib/server/features/screens/devices';

export const DELETE = route(screensApi.revoke, ({ scope, params }) =>
  revokeDevice(scope, params.id),
);
