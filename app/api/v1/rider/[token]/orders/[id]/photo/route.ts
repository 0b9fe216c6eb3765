import { proofApi } from '@/lib/api/endpoints/proof';
import { route } from '@/lib/server/features/access/route';
import { takePhoto } from '@/lib/server/features/proof/take-photo';
import { getRiderPhoto } from '@/lib/server/features/riders/rider-page';

export const GET = route(proofApi.riderPhoto, ({ scope, rider, params }) =>
  getRiderPhoto(scope, rider, params.id),
);

export const PUT = route(proofApi.sendPhoto, ({ scope, rider, params, query, bytes }) =>
  takePhoto(scope, rider, { orderId: params.id, photoId: query.photoId, file: bytes }),
);
