import type { Tracking } from '@/lib/api/tracking';
import { isAwaitingNewTime, isTurnedAway } from '@/lib/domain/failed-delivery';
import { isFinished } from '@/lib/domain/order-status';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { currentPlan } from '../planning/current-plan';
import { forecastOf } from '../planning/get-plan';
import { isForgotten } from '../planning/open-orders';

type Expected = Pick<Tracking, 'eta' | 'etaSource'>;

const UNKNOWN: Expected = { eta: null, etaSource: null };

function expected(etaSource: Tracking['etaSource'], ms: number): Expected {
  return { eta: new Date(ms).toISOString(), etaSource };
}

/** Null where the plan has nothing to add to the promise, or has itself been overtaken. */
async function plannedMs(scope: Scope, order: Order): Promise<number | null> {
  if (order.releaseAt || isForgotten(order, scope.app.now())) return null;
  const outlook = await currentPlan(scope.app, scope.location);
  const planned = outlook.open.find(({ id }) => id === order.id);
  const isRiderless = order.type === 'DELIVERY' && outlook.situation.riders.length === 0;
  if (!planned || isRiderless) return null;
  const { arrivesAt, readyAt } = forecastOf(scope, outlook, planned);
  const ms = Date.parse((order.type === 'DELIVERY' ? arrivesAt : readyAt) ?? '');
  // A customer who chose a time is not told to expect it sooner.
  const isChosenTime = order.status !== 'PICKED_UP' && (order.isPostponed || !!order.releasedAt);
  const earliestMs = Math.max(outlook.situation.nowMs, isChosenTime ? +order.promisedAt : 0);
  return ms > earliestMs ? Math.ceil(ms / MINUTE_MS) * MINUTE_MS : null;
}

/** When a customer should expect their order: the live time, else the plan's, else the promise. */
export async function expectedTime(
  scope: Scope,
  order: Order,
  liveMs: number | null,
): Promise<Expected> {
  if (isFinished(order.status) || isAwaitingNewTime(order)) return UNKNOWN;
  const promise =
    order.promisedAt > scope.app.now() ? expected('promise', +order.promisedAt) : UNKNOWN;
  if (isTurnedAway(order))
    return order.redelivery === 'COMING_BACK' && order.isPostponed ? promise : UNKNOWN;
  if (liveMs !== null) return expected('live', liveMs);
  const planMs = await plannedMs(scope, order);
  return planMs === null ? promise : expected('plan', planMs);
}
