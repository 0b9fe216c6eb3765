import { arrivals, HANDOVER_MS, travelMs, type Stop } from './eta';
import { pointOf, type Point } from './geo';
import type { OrderStatus } from './order-status';
import { MINUTE_MS } from './time';

export interface RunStop extends Stop {
  status: OrderStatus;
  stopNumber: number | null;
  promisedAt: string;
}

export interface Roads {
  restaurant: Point | null;
  paceSecondsPerKm: number;
  nowMs: number;
}

/** A minute late for a customer is as bad as this many minutes of extra riding. */
const LATENESS_WEIGHT = 3;
/** 5,040 ways to order seven stops can all be tried. */
const MAX_EXACT_STOPS = 7;
const PER_WAITING_STOP_MS = 3 * MINUTE_MS;

export function isOutForDelivery({ status }: { status: OrderStatus }): boolean {
  return status === 'PICKED_UP';
}

/** What is out for delivery comes before what is still at the restaurant. */
export function compareStops(a: RunStop, b: RunStop): number {
  return (
    Number(isOutForDelivery(b)) - Number(isOutForDelivery(a)) ||
    (a.stopNumber ?? Infinity) - (b.stopNumber ?? Infinity) ||
    a.id.localeCompare(b.id)
  );
}

function costOf(
  stops: readonly RunStop[],
  start: Point | null,
  { paceSecondsPerKm, nowMs }: Roads,
): number {
  const times = arrivals(start, nowMs, stops, paceSecondsPerKm);
  const lateMs = stops.reduce(
    (sum, { promisedAt }, index) => sum + Math.max(0, (times[index] ?? 0) - Date.parse(promisedAt)),
    0,
  );
  return (times.at(-1) ?? nowMs) - nowMs + LATENESS_WEIGHT * lateMs;
}

function withEachPlace<T>(list: readonly T[], item: T): T[][] {
  return Array.from({ length: list.length + 1 }, (_, index) =>
    list.toSpliced(list.length - index, 0, item),
  );
}

/** Tries every order of a short run. On a long one, each stop in turn goes where it costs least. */
function cheapestOrder<T extends RunStop>(
  stops: readonly T[],
  start: Point | null,
  roads: Roads,
): T[] {
  const cheapest = (candidates: T[][]): T[] =>
    candidates
      .map((run) => ({ run, cost: costOf(run, start, roads) }))
      .reduce((best, next) => (next.cost < best.cost ? next : best)).run;
  let candidates: T[][] = [[]];
  for (const stop of stops.toSorted((a, b) => a.promisedAt.localeCompare(b.promisedAt))) {
    candidates = candidates.flatMap((run) => withEachPlace(run, stop));
    if (stops.length > MAX_EXACT_STOPS) candidates = [cheapest(candidates)];
  }
  return cheapest(candidates);
}

/** Orders a run by distance and promised times. Orders out for delivery start from the rider. */
export function bestOrder<T extends RunStop>(
  run: readonly T[],
  position: Point | null,
  roads: Roads,
): T[] {
  return [
    ...cheapestOrder(run.filter(isOutForDelivery), position ?? roads.restaurant, roads),
    ...cheapestOrder(
      run.filter((stop) => !isOutForDelivery(stop)),
      roads.restaurant,
      roads,
    ),
  ];
}

export interface Candidate {
  position: Point | null;
  run: readonly RunStop[];
}

/** How long until a rider has delivered what is out for delivery and is back at the restaurant. */
export function awayMs(
  { position, run }: Candidate,
  { restaurant, paceSecondsPerKm }: Roads,
): number {
  const onTheRoad = run.filter(isOutForDelivery);
  const last = onTheRoad.at(-1);
  if (!last) return position && restaurant ? travelMs(position, restaurant, paceSecondsPerKm) : 0;
  const lastArrivalMs =
    arrivals(position ?? restaurant, 0, onTheRoad, paceSecondsPerKm).at(-1) ?? 0;
  return (
    lastArrivalMs + HANDOVER_MS + travelMs(pointOf(last.address), restaurant, paceSecondsPerKm)
  );
}

/** The rider who is back soonest, or is going that way already. */
export function likeliestRider<T extends Candidate>(
  order: Stop,
  riders: readonly T[],
  roads: Roads,
): T | undefined {
  const door = pointOf(order.address);
  const costOfRider = (rider: T): number => {
    const waiting = rider.run.filter((stop) => !isOutForDelivery(stop));
    const origins =
      waiting.length > 0 ? waiting.map(({ address }) => pointOf(address)) : [roads.restaurant];
    const legMs = Math.min(...origins.map((from) => travelMs(from, door, roads.paceSecondsPerKm)));
    return awayMs(rider, roads) + legMs + waiting.length * PER_WAITING_STOP_MS;
  };
  return riders.toSorted((a, b) => costOfRider(a) - costOfRider(b))[0];
}
