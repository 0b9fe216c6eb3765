import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { replaceLinks } from '@/lib/server/features/riders/roster';

export const POST = route(ridersApi.replaceLinks, ({ scope, params }) =>
  replaceLinks(scope, params.id),
);
