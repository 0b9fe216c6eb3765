import type { OrderListDto } from '@/lib/api/order';
import type { OrdersByStatus } from '@/lib/client/order-view';
import { compareInColumn } from '@/lib/domain/column-order';
import { statusSince } from '@/lib/domain/moves';
import { isFinished } from '@/lib/domain/order-status';
import { isChangedAt, isOnRail, isToCook, isWithCooks, linesAt } from '@/lib/domain/tickets';

/** More than any kitchen can look at. The rest follow as these are bumped. */
export const MAX_TICKETS = 40;
const MAX_RECALLS = 8;

function inKitchen({ CONFIRMED, PREPARING, READY }: OrdersByStatus): OrderListDto[] {
  return [...CONFIRMED, ...PREPARING, ...READY];
}

export function railOf(orders: OrdersByStatus, station: string | null): OrderListDto[] {
  const onRail = Object.values(orders)
    .flat()
    .filter((order) => isOnRail(order, station));
  const finished = onRail.filter(({ status }) => isFinished(status));
  const open = onRail.filter(({ status }) => !isFinished(status));
  return [...finished, ...open.sort(compareInColumn)];
}

/**
 * The tickets that pass the screen's filter, and every changed one: a change can take a ticket out
 * of a filter. Changed tickets beyond those that a screen shows come first.
 */
export function withChangesInView(
  rail: readonly OrderListDto[],
  passing: readonly OrderListDto[],
  station: string | null,
): OrderListDto[] {
  const passed = new Set(passing);
  const shown = rail.filter((order) => passed.has(order) || isChangedAt(order, station));
  const changed = shown.filter((order) => isChangedAt(order, station));
  if (!shown.slice(MAX_TICKETS).some((order) => changed.includes(order))) return shown;
  return [...new Set([...changed, ...shown])];
}

/** False for a ticket that is on the rail only to be acknowledged. */
export function hasWorkAt(order: OrderListDto, station: string | null): boolean {
  if (station === null && isWithCooks(order)) return true;
  return linesAt(order, station).some((line) => isToCook(order, line));
}

/** Null for a ticket that is on the rail for another reason, such as a cancellation. */
export function progressOf(order: OrderListDto): 'waiting' | 'started' | null {
  if (!isWithCooks(order)) return null;
  return order.status === 'PREPARING' ? 'started' : 'waiting';
}

/** The tickets that have left a station and not yet the restaurant, the latest first. */
export function recallsOf(orders: OrdersByStatus, station: string | null): OrderListDto[] {
  const bumpedMs = (order: OrderListDto): number =>
    Math.max(
      ...linesAt(order, station).map(({ doneAt }) =>
        doneAt ? Date.parse(doneAt) : statusSince(order),
      ),
    );
  return inKitchen(orders)
    .filter(
      (order) =>
        order.status !== 'CONFIRMED' &&
        !isOnRail(order, station) &&
        linesAt(order, station).length > 0,
    )
    .sort((a, b) => bumpedMs(b) - bumpedMs(a))
    .slice(0, MAX_RECALLS);
}
