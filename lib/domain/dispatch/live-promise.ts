import { MINUTE_MS } from '../time';
import { problemOf } from './problem';
import { search } from './search';
import type { PlanOrder, Situation } from './situation';
import { timetable } from './timetable';

/** Sorts after any real id, so that the new order is the last among equals. */
const NEW_ID = '\uffff';
const MARGIN_MS = 2 * MINUTE_MS;
/** Orders yet to come will compete for the riders, the more so the busier those already are. */
const MARGIN_PER_LOAD_MS = 3 * MINUTE_MS;
const MAX_LOAD = 3;

type NewOrder = Pick<PlanOrder, 'door' | 'readyMs' | 'isUrgent'> & { isDelivery: boolean };

/** Open deliveries for each rider, without those that are scheduled for after `untilMs`. */
function loadOf({ orders, riders }: Situation, untilMs: number): number {
  const open = [...orders, ...riders.flatMap(({ onRoad, given }) => [...onRoad, ...given])];
  const competing = open.filter((order) => !order.isScheduled || order.readyMs <= untilMs);
  return Math.min(competing.length / Math.max(riders.length, 1), MAX_LOAD);
}

function deliveredByMs(situation: Situation, { door, readyMs, isUrgent }: NewOrder): number {
  const unpromised = { promisedMs: Infinity, isReady: false, isScheduled: false };
  const order: PlanOrder = { id: NEW_ID, door, readyMs, isUrgent, ...unpromised };
  const problem = problemOf({ ...situation, orders: [...situation.orders, order] });
  const arrivalMs = timetable(search(problem, 0), problem).arrivalsMs.get(NEW_ID) ?? readyMs;
  return arrivalMs + MARGIN_PER_LOAD_MS * loadOf(situation, arrivalMs);
}

/** The time to promise for an order that is not in the situation yet, on a whole minute. */
export function livePromiseMs(situation: Situation, order: NewOrder): number {
  const { nowMs, readyErrorMs = 0 } = situation;
  const readyMs = Math.max(order.readyMs, nowMs);
  const expectedMs = order.isDelivery ? deliveredByMs(situation, { ...order, readyMs }) : readyMs;
  return Math.ceil((expectedMs + MARGIN_MS + 0.7 * readyErrorMs) / MINUTE_MS) * MINUTE_MS;
}
