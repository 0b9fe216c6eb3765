import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/features/access/route';
import { inviteDevice } from '@/lib/server/features/screens/devices';

export const POST = route(screensApi.invite, ({ scope, params, body }) =>
  inviteDevice(scope, params.id, body.name),
);
