import { proofApi } from '@/lib/api/endpoints/proof';
import { route } from '@/lib/server/features/access/route';
import { servePhoto } from '@/lib/server/features/proof/read-proof';

export const GET = route(proofApi.customerPhoto, ({ scope, order }) =>
  servePhoto(scope, { id: order.id }),
);
