import type { OrderListDto } from '@/lib/api/order';
import { CHANGED_STAY_MS, FINISHED_STAY_MS, MAX_FINISHED_SHOWN } from '@/lib/domain/board-window';
import { compareInColumn } from '@/lib/domain/column-order';
import { statusSince } from '@/lib/domain/moves';
import { isFinished, perStatus, type OrderStatus } from '@/lib/domain/order-status';
import { isChangedAt } from '@/lib/domain/tickets';
import { orderIdsOf, replay, type Intent } from './intents';
import type { Action } from './outbox';

export type Orders = ReadonlyMap<string, OrderListDto>;
export type OrdersByStatus = Record<OrderStatus, readonly OrderListDto[]>;

/** What a screen shows. Whatever did not change keeps its identity, and so does not render. */
export interface OrderView {
  orders: Orders;
  ordersByStatus: OrdersByStatus;
  /** Orders with an action that the server has not answered. */
  pendingIds: ReadonlySet<string>;
  pendingCount: number;
}

export const EMPTY_VIEW: OrderView = {
  orders: new Map(),
  ordersByStatus: perStatus(() => []),
  pendingIds: new Set(),
  pendingCount: 0,
};

function regrouped(orders: Orders, previous: OrderView): OrdersByStatus {
  const changed = perStatus<OrderListDto[]>(() => []);
  for (const order of orders.values()) {
    if (previous.orders.get(order.id) !== order) changed[order.status].push(order);
  }
  return perStatus((status) => {
    const before = previous.ordersByStatus[status];
    const kept = before.filter((order) => orders.get(order.id) === order);
    if (kept.length === before.length && changed[status].length === 0) return before;
    return kept.concat(changed[status]).sort(compareInColumn);
  });
}

/** Confirmed state with the pending actions replayed on top. Taking one back needs no code. */
export function viewOf(
  confirmed: Orders,
  pending: readonly Action<Intent>[],
  previous: OrderView,
): OrderView {
  const orders = new Map(confirmed);
  const pendingIds = new Set<string>();
  for (const { intent, atMs } of pending) {
    for (const id of orderIdsOf(intent)) {
      const order = orders.get(id);
      if (order) orders.set(id, replay(order, intent, atMs));
      pendingIds.add(id);
    }
  }
  return {
    orders,
    ordersByStatus: regrouped(orders, previous),
    pendingIds,
    pendingCount: pending.length,
  };
}

/** The finished orders that have had their time on the board. */
export function expiredIn(
  { ordersByStatus, pendingIds }: OrderView,
  nowMs: number,
): OrderListDto[] {
  const finished = Object.values(ordersByStatus)
    .filter(([first]) => first && isFinished(first.status))
    .flat()
    .sort(compareInColumn);
  return finished.filter(
    (order, index) =>
      order.alert === null &&
      !pendingIds.has(order.id) &&
      !(isChangedAt(order, null) && nowMs - statusSince(order) < CHANGED_STAY_MS) &&
      (index >= MAX_FINISHED_SHOWN || nowMs - statusSince(order) >= FINISHED_STAY_MS),
  );
}
