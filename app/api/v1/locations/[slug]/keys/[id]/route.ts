import { keysApi } from '@/lib/api/endpoints/access';
import { revokeKey } from '@/lib/server/features/access/api-keys';
import { route } from '@/lib/server/features/access/route';

export const DELETE = route(keysApi.revoke, ({ scope, params }) => revokeKey(scope, params.id));
