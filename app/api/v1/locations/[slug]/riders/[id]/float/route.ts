import { cashApi } from '@/lib/api/endpoints/cash';
import { route } from '@/lib/server/features/access/route';
import { getFloat, setFloat } from '@/lib/server/features/cash/floats';

export const GET = route(cashApi.float, ({ scope, params }) => getFloat(scope, params.id));

export const PUT = route(cashApi.setFloat, ({ scope, params, body }) =>
  setFloat(scope, params.id, body),
);
