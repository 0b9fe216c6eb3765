import { keysApi } from '@/lib/api/endpoints/access';
import { route } from '@/lib/server/http/route';
import { revokeKey } from '@/lib/server/keys/api-keys';

export const DELETE = route(keysApi.revoke, ({ scope, params }) => revokeKey(scope, params.id));
