import { MAX_MOVES } from '@/lib/api/limits';
import type { OrderListDto } from '@/lib/api/order';
import type { Move, OrderMove } from '@/lib/api/order-input';
import { gestureObstacle, moveObstacle, type GestureObstacle } from '@/lib/domain/moves';
import type { OrderStatus } from '@/lib/domain/order-status';
import type { OrderStore } from './order-store';

export type MoveDetails = Pick<Move, 'reason' | 'courierName' | 'riderId'>;

export interface Verdict {
  allowed: OrderListDto[];
  blocked: { order: OrderListDto; obstacle: GestureObstacle }[];
}

/** Judges orders as they stand now, which may not be as they stood when a drag began. */
export function judgeMove(
  store: OrderStore,
  ids: readonly string[],
  to: OrderStatus,
  hasReason = false,
): Verdict {
  const { orders, role } = store.state.getState();
  const verdict: Verdict = { allowed: [], blocked: [] };
  for (const order of ids.flatMap((id) => orders.get(id) ?? [])) {
    const obstacle = (hasReason ? moveObstacle : gestureObstacle)(order, to, role);
    if (obstacle) verdict.blocked.push({ order, obstacle });
    else verdict.allowed.push(order);
  }
  return verdict;
}

export function hasCarrier(order: OrderListDto): boolean {
  return order.courierName !== null || order.riderId !== null;
}

/** Moves the orders that the rules let through: on this screen at once, and then on the server. */
export function updateOrderStatus(
  store: OrderStore,
  ids: string | readonly string[],
  to: OrderStatus,
  { reason, ...carrier }: MoveDetails = {},
): Verdict {
  const verdict = judgeMove(store, [ids].flat(), to, Boolean(reason));
  const moves = verdict.allowed.map((order): OrderMove => ({
    orderId: order.id,
    from: order.status,
    to,
    reason,
    ...(hasCarrier(order) ? {} : carrier),
  }));
  for (let start = 0; start < moves.length; start += MAX_MOVES) {
    store.submit({ kind: 'move', moves: moves.slice(start, start + MAX_MOVES) });
  }
  return verdict;
}
