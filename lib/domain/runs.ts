import { arrivals, travelMs, type Stop } from './eta';
import type { Point } from './geo';
import type { OrderStatus } from './order-status';

export interface RunStop extends Stop {
  status: OrderStatus;
  stopNumber: number | null;
  promisedAt: string;
}

type Numbered = Pick<RunStop, 'id' | 'status' | 'stopNumber'>;

export interface Roads {
  restaurant: Point | null;
  paceSecondsPerKm: number;
  nowMs: number;
}

/** A minute late for a customer is as bad as this many minutes of extra riding. */
const LATENESS_WEIGHT = 3;
/** 5,040 ways to order seven stops can all be tried. */
const MAX_EXACT_STOPS = 7;

export function isOutForDelivery({ status }: { status: OrderStatus }): boolean {
  return status === 'PICKED_UP';
}

/** What is out for delivery comes before what is still at the restaurant. */
export function compareStops(a: Numbered, b: Numbered): number {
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
  const times = arrivals(start, nowMs, stops, (from, to) => travelMs(from, to, paceSecondsPerKm));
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
