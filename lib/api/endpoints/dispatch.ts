import { dispatchPlan } from '../plan';
import type { Endpoint } from './endpoint';

export const dispatchApi = {
  plan: {
    method: 'GET',
    path: '/locations/{slug}/dispatch/plan',
    summary: 'Get the riders’ next runs, and when each order is expected',
    access: 'operate',
    reply: dispatchPlan,
  },
} as const satisfies Record<string, Endpoint>;
