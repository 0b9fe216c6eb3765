import { keysApi } from '@/lib/api/endpoints/access';
import { route } from '@/lib/server/http/route';
import { createKey, listKeys } from '@/lib/server/keys/api-keys';

export const GET = route(keysApi.list, async ({ scope }) => ({ keys: await listKeys(scope) }));

export const POST = route(keysApi.create, ({ scope, body }) => createKey(scope, body));
