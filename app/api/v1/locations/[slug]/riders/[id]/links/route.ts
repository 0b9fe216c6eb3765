import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/http/route';
import { replaceLinks } from '@/lib/server/riders/roster';

export const POST = route(ridersApi.replaceLinks, ({ scope, params }) =>
  replaceLinks(scope, params.id),
);
