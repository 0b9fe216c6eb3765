import { installationApi } from '@/lib/api/endpoints/installation';
import { changePassword } from '@/lib/server/features/access/change-password';
import { route } from '@/lib/server/features/access/route';

export const PUT = route(installationApi.changePassword, ({ context, person, body }) =>
  changePassword(context, person, body),
);
