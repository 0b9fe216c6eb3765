import { installationApi } from '@/lib/api/endpoints/installation';
import { changePassword } from '@/lib/server/auth/change-password';
import { route } from '@/lib/server/http/route';

export const PUT = route(installationApi.changePassword, ({ visit, person, body }) =>
  changePassword(visit, person, body),
);
