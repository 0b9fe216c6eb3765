import { dispatchApi } from '@/lib/api/endpoints/dispatch';
import { route } from '@/lib/server/features/access/route';
import { getPlan } from '@/lib/server/features/planning/get-plan';

export const GET = route(dispatchApi.plan, ({ scope }) => getPlan(scope));
