import type { DispatchPlan } from '@/lib/api/plan';
import { HANDOVER_MS } from '@/lib/domain/eta';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Scope } from '../../platform/context';
import { currentPlan, type Outlook } from './current-plan';
import { reachedMs, type OpenOrder } from './open-orders';
import { isLeftAlone } from './read-situation';
import { isTurnedAway } from '@/lib/domain/failed-delivery';

const isoOf = (ms: number): string => new Date(ms).toISOString();

export function forecastOf(
  { location }: Scope,
  { plan, situation, expectedReadyMs }: Outlook,
  order: OpenOrder,
): DispatchPlan['orders'][number] {
  const { id, status, travelMinutes, promisedAt } = order;
  const { nowMs } = situation;
  const readyMs = reachedMs(order, 'READY') ?? expectedReadyMs.get(id) ?? nowMs;
  // Nobody knows when a door that did not open will be tried again.
  const handedOverMs = isTurnedAway(order) ? undefined : plan.arrivalsMs.get(id);
  // Without a rider to plan with, it can at best leave when it is ready.
  const leavesMs = travelMinutes > 0 ? Math.max(readyMs, nowMs) : readyMs;
  const keptMs =
    handedOverMs ?? (status === 'PICKED_UP' ? 0 : leavesMs + travelMinutes * MINUTE_MS);
  return {
    id,
    readyAt: isoOf(readyMs),
    arrivesAt: handedOverMs ? isoOf(Math.max(nowMs, handedOverMs - HANDOVER_MS)) : null,
    lateMinutes: Math.max(0, Math.floor((keptMs - +promisedAt) / MINUTE_MS)),
    isLeftToStaff: isLeftAlone({ location, now: new Date(nowMs) }, order),
  };
}

export async function getPlan(scope: Scope): Promise<DispatchPlan> {
  const outlook = await currentPlan(scope.app, scope.location);
  const { runs } = outlook.plan;
  return {
    runs: runs.map(({ riderId, orderIds, leaveMs }, index) => ({
      riderId,
      orderIds,
      leaveAt: isoOf(leaveMs),
      isNext: runs.findIndex((run) => run.riderId === riderId) === index,
    })),
    orders: outlook.open.map((order) => forecastOf(scope, outlook, order)),
  };
}
