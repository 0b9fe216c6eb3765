import { installationApi } from '@/lib/api/endpoints/installation';
import { route } from '@/lib/server/features/access/route';
import { setUp } from '@/lib/server/features/installation/set-up';

export const POST = route(installationApi.setUp, ({ context, body }) => setUp(context, body));
