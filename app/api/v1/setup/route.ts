import { installationApi } from '@/lib/api/endpoints/installation';
import { route } from '@/lib/server/http/route';
import { setUp } from '@/lib/server/installation/set-up';

export const POST = route(installationApi.setUp, ({ visit, body }) => setUp(visit, body));
