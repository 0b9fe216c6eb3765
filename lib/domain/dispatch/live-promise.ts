import { MINUTE_MS } from '../time';
import { problemOf } from './problem';
import { search } from './search';
import type { PlanOrder, Situation } from './situation';
import { soloArrivalMs, stopFor } from './stops';
import { timetable } from './timetable';

/** Sorts after any real id, so that the new order is the last among equals. */
const NEW_ID = '\uffff';
const MARGIN_MS = MINUTE_MS;
/** Orders yet to come will compete for the riders, the more so the busier those already are. */
const MARGIN_PER_LOAD_MS = 2.25 * MINUTE_MS;
/** The longer the wait for a rider, the less sure its end. */
const MARGIN_SHARE_OF_WAIT = 0.1;
/** A kitchen's delays have a long tail, and slow orders are the last to enter its history. */
const READY_ERROR_FACTOR = 1.4;

type NewOrder = Pick<PlanOrder, 'door' | 'readyMs' | 'isUrgent'> & { isDelivery: boolean };

interface Forecast {
  expectedMs: number;
  marginMs: number;
}

/** Puts the order where it fits best in the previous plan, and searches no further. */
function forecastDelivery(situation: Situation, { door, readyMs, isUrgent }: NewOrder): Forecast {
  const unpromised = { promisedMs: Infinity, isReady: false, isScheduled: false };
  const order: PlanOrder = { id: NEW_ID, door, readyMs, isUrgent, ...unpromised };
  const problem = problemOf({ ...situation, orders: [...situation.orders, order] });
  const stop = stopFor(order, situation);
  const soonestMs = soloArrivalMs(stop, stop.releaseMs);
  const expectedMs = timetable(search(problem, 0), problem).arrivalsMs.get(NEW_ID) ?? soonestMs;
  const waitMs = Math.max(0, expectedMs - soonestMs);
  return {
    expectedMs,
    marginMs: MARGIN_MS + MARGIN_PER_LOAD_MS * problem.load + MARGIN_SHARE_OF_WAIT * waitMs,
  };
}

/** The time to promise for an order that is not in the situation yet, on a whole minute. */
export function livePromiseMs(situation: Situation, order: NewOrder): number {
  const { nowMs, readyErrorMs = 0 } = situation;
  const readyMs = Math.max(order.readyMs, nowMs);
  const { expectedMs, marginMs } = order.isDelivery
    ? forecastDelivery(situation, { ...order, readyMs })
    : { expectedMs: readyMs, marginMs: MARGIN_MS };
  // The stove and the road seldom both go wrong, so their margins add up as independent errors do.
  const promisedMs = expectedMs + Math.hypot(marginMs, READY_ERROR_FACTOR * readyErrorMs);
  return Math.ceil(promisedMs / MINUTE_MS) * MINUTE_MS;
}
