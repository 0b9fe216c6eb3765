import { generateKeyBetween } from 'fractional-indexing';
import { statusSince, type Progress } from './moves';
import type { Priority } from './order-kinds';
import { isFinished } from './order-status';

export interface Sortable extends Progress {
  id: string;
  priority: Priority;
  promisedAt: string;
}

// Every key lies strictly between these two, however often cards are put first or last.
const FLOOR = 'a0';
const CEILING = 'a3';
export const RANK_PATTERN = /^a(?:[12]|[0-2][0-9A-Za-z]*[1-9A-Za-z])$/;

/**
 * Every order has a fractional index: the one it was given by hand, or else one spelled from its
 * priority and promise. A hand-placed card therefore keeps its neighbours while new orders still
 * fall into place around it, and placing it writes one row.
 */
function sortKey(order: Sortable): string {
  if (order.rank !== null) return order.rank;
  const promised = Date.parse(order.promisedAt).toString(36).padStart(9, '0');
  return `a${order.priority === 'HIGH' ? 1 : 2}${promised}${order.id}1`;
}

const keys = new WeakMap<Sortable, string>();

function cachedKey(order: Sortable): string {
  const key = keys.get(order) ?? sortKey(order);
  keys.set(order, key);
  return key;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Orders two cards of one column. Finished ones read as a log, the latest first. */
export function compareInColumn(a: Sortable, b: Sortable): number {
  const order = isFinished(a.status)
    ? statusSince(b) - statusSince(a)
    : compareText(cachedKey(a), cachedKey(b));
  return order || compareText(a.id, b.id);
}

/**
 * The rank that puts a card right beside `anchor`. `others` is the whole column without that card,
 * hidden orders included, so the place is the same with and without a filter.
 */
export function rankBeside(
  others: readonly Sortable[],
  anchor: Sortable,
  side: 'before' | 'after',
): string {
  const key = cachedKey(anchor);
  const sorted = others.map(cachedKey).sort(compareText);
  return side === 'before'
    ? generateKeyBetween(sorted.findLast((other) => other < key) ?? FLOOR, key)
    : generateKeyBetween(key, sorted.find((other) => other > key) ?? CEILING);
}
