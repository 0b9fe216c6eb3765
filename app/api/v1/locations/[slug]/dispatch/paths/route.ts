import { routingApi } from '@/lib/api/endpoints/routing';
import { route } from '@/lib/server/features/access/route';
import { getRoadPaths } from '@/lib/server/features/routing/road-paths';

export const GET = route(routingApi.paths, ({ scope }) => getRoadPaths(scope));
