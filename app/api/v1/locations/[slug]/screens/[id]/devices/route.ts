import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/http/route';
import { inviteDevice } from '@/lib/server/screens/devices';

export const POST = route(screensApi.invite, ({ scope, params, body }) =>
  inviteDevice(scope, params.id, body.name),
);
