import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { getRiderPage } from '@/lib/server/features/riders/rider-page';

export const GET = route(linksApi.riderPage, ({ scope, rider }) => getRiderPage(scope, rider));
