import { roadPaths } from '../routing';
import type { Endpoint } from './endpoint';

export const routingApi = {
  paths: {
    method: 'GET',
    path: '/locations/{slug}/dispatch/paths',
    summary: 'Get the roads that the riders’ runs follow, as far as the router has given them',
    access: 'operate',
    reply: roadPaths,
  },
} as const satisfies Record<string, Endpoint>;
