import { proofApi } from '@/lib/api/endpoints/proof';
import { route } from '@/lib/server/features/access/route';
import { servePhoto } from '@/lib/server/features/proof/read-proof';

export const GET = route(proofApi.photo, ({ scope, params }) =>
  servePhoto(scope, { id: params.id }),
);
