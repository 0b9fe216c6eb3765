import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../time';
import type { CookedOrder, Kitchen } from './kitchen-queue';

/** Any quicker, and Start and Ready were tapped together. */
const MIN_COOK_MS = 30 * SECOND_MS;
/** A ticket that took this much longer than the menu says was forgotten on the screen. */
export const FORGOTTEN_MS = HOUR_MS;
/** Stands in for history, and is outvoted as that grows: the menu is about right. */
const ASSUMED_PACES = [0.7, 0.9, 1, 1.2, 1.5];

/** What a kitchen's history says about it. */
export interface Habits {
  /** If not, cooks tap Start only when the food is done, and cooking is timed from the ticket. */
  tapsStart: boolean;
  /** Before an order is started, when there is room to cook it. */
  waitMs: number;
  /** How long orders took, as multiples of the menu's time, in rising order. */
  paces: readonly number[];
}

export function menuMs({ prepMinutes }: { prepMinutes: number }): number {
  return Math.max(prepMinutes, 1) * MINUTE_MS;
}

export function rising(values: readonly number[]): number[] {
  return values.toSorted((a, b) => a - b);
}

export function quantile(sorted: readonly number[], share: number): number {
  return sorted[Math.floor(share * sorted.length)] ?? 0;
}

export function learnHabits({ history, waitMinutes }: Kitchen): Habits {
  const totalMs = ({ waitMs, cookMs }: CookedOrder): number => waitMs + cookMs;
  const believable = history.filter(
    (order) => totalMs(order) >= MIN_COOK_MS && order.cookMs <= menuMs(order) + FORGOTTEN_MS,
  );
  const started = believable.filter(({ cookMs }) => cookMs >= MIN_COOK_MS);
  const tapsStart = 2 * started.length + ASSUMED_PACES.length >= believable.length;
  const paces = tapsStart
    ? started.map((order) => order.cookMs / menuMs(order))
    : believable
        .filter((order) => totalMs(order) <= menuMs(order) + FORGOTTEN_MS)
        .map((order) => totalMs(order) / menuMs(order));
  const waits = [
    ...ASSUMED_PACES.map(() => waitMinutes * MINUTE_MS),
    ...started.map(({ waitMs }) => Math.max(0, waitMs)),
  ];
  return {
    tapsStart,
    // The longer waits were for room on the stove, which the present queue accounts for.
    waitMs: tapsStart ? quantile(rising(waits), 1 / 3) : 0,
    paces: rising([...ASSUMED_PACES, ...paces]),
  };
}

/** How much later than expected the food may be: nine orders in ten are ready within it. */
export function readyErrorMs(kitchen: Kitchen): number {
  const { paces } = learnHabits(kitchen);
  const usualMs = quantile(rising([...kitchen.history, ...kitchen.queue].map(menuMs)), 0.5);
  return Math.round((quantile(paces, 0.9) - quantile(paces, 0.5)) * usualMs);
}
