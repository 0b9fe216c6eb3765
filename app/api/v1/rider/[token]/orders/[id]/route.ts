import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { reportStep } from '@/lib/server/features/riders/rider-page';

export const POST = route(linksApi.report, ({ scope, rider, params, body }) =>
  reportStep(scope, rider, params.id, body),
);
