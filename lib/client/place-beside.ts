import type { OrderListDto } from '@/lib/api/order';
import { rankBeside } from '@/lib/domain/column-order';
import { isFinished, ORDER_STATUSES } from '@/lib/domain/order-status';
import type { OrderStore } from './order-store';

/** Puts cards next to another, in their present order. Returns the way back. */
export function placeBeside(
  store: OrderStore,
  ids: readonly string[],
  anchorId: string,
  side: 'before' | 'after',
): () => void {
  const { orders, ordersByStatus } = store.state.getState();
  const anchor = orders.get(anchorId);
  if (!anchor) return () => {};
  // The kitchen's rail mixes columns, so a place is judged among all open orders.
  const cards = ORDER_STATUSES.flatMap((status) =>
    isFinished(status) ? [] : ordersByStatus[status],
  );
  const place = ({ id, status, rank }: OrderListDto): void =>
    store.submit({ kind: 'place', orderId: id, placement: { status, rank } });

  const moving = cards.filter(({ id }) => ids.includes(id));
  const others = cards.filter(({ id }) => !ids.includes(id));
  // Each goes right beside the anchor, and pushes those before it outwards.
  for (const order of side === 'before' ? moving : moving.toReversed()) {
    const placed = { ...order, rank: rankBeside(others, anchor, side) };
    others.push(placed);
    place(placed);
  }
  return () => moving.forEach(place);
}
