import type { OrderListDto } from '@/lib/api/order';
import type { OrdersByStatus } from '@/lib/client/order-view';
import { compareInColumn } from '@/lib/domain/column-order';
import { statusSince } from '@/lib/domain/moves';
import { isOnRail, isToCook, linesAt } from '@/lib/domain/tickets';

const MAX_RECALLS = 8;

function inKitchen({ CONFIRMED, PREPARING, READY }: OrdersByStatus): OrderListDto[] {
  return [...CONFIRMED, ...PREPARING, ...READY];
}

export function railOf(orders: OrdersByStatus, station: string | null): OrderListDto[] {
  return inKitchen(orders)
    .filter((order) => isOnRail(order, station))
    .sort(compareInColumn);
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

export interface AllDayTotal {
  name: string;
  quantity: number;
  /** How many of them have modifiers or a note. */
  specials: number;
}

export function allDayOf(rail: readonly OrderListDto[], station: string | null): AllDayTotal[] {
  const totals = new Map<string, AllDayTotal>();
  for (const line of rail.flatMap((order) =>
    linesAt(order, station).filter((candidate) => isToCook(order, candidate)),
  )) {
    const key = line.name.toLowerCase();
    const total = totals.get(key) ?? { name: line.name, quantity: 0, specials: 0 };
    total.quantity += line.quantity;
    if (line.modifiers.length > 0 || line.notes) total.specials += line.quantity;
    totals.set(key, total);
  }
  return [...totals.values()].sort(
    (a, b) => b.quantity - a.quantity || a.name.localeCompare(b.name),
  );
}
