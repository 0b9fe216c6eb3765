import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { getRiderPage } from '@/lib/server/riders/rider-page';

export const GET = route(linksApi.riderPage, ({ scope, rider }) => getRiderPage(scope, rider));
