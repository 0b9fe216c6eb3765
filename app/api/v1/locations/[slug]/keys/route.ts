import { keysApi } from '@/lib/api/endpoints/access';
import { createKey, listKeys } from '@/lib/server/features/access/api-keys';
import { route } from '@/lib/server/features/access/route';

export const GET = route(keysApi.list, async ({ scope }) => ({ keys: await listKeys(scope) }));

export const POST = route(keysApi.create, ({ scope, body }) => createKey(scope, body));
