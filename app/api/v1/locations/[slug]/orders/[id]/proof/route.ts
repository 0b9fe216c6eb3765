import { proofApi } from '@/lib/api/endpoints/proof';
import { route } from '@/lib/server/features/access/route';
import { getProof } from '@/lib/server/features/proof/read-proof';

export const GET = route(proofApi.get, ({ scope, params }) => getProof(scope, params.id));
