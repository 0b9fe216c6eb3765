import type { OrderDto, OrderListDto } from '@/lib/api/order';
import { steppedBack } from '@/lib/domain/moves';
import type { OrderStatus } from '@/lib/domain/order-status';
import { mayMoveTo } from '@/lib/domain/roles';
import type { HistoryEntry, Order, Prisma } from '../db/client';
import { refuse, type Outcome } from '../refusal';
import { NO_RIDER, riderColumns, type Carrier } from '../riders/assign-rider';
import type { Change } from '../write/change-location';
import type { Scope } from '../write/scope';
import { changeOrder, conflict, movedOn, saveOrder } from './change-order';
import { releaseAtFor } from './order-timing';
import { toOrderDto } from './order-view';

/** Takes back the latest status change that still stands. Both stay in the history. */
export function undoMove(scope: Scope, id: string, from: OrderStatus): Outcome<OrderDto> {
  return changeOrder(scope, id, (change, row) => applyUndo(change, row, from));
}

/** Whoever was to take the order before it was picked up. */
async function carrierBefore(
  { tx }: Change,
  row: Order,
  move?: HistoryEntry,
): Promise<Partial<Carrier>> {
  if (move?.riderIdBefore && move.riderIdBefore === row.riderId) return {};
  const rider = move?.riderIdBefore
    ? await tx.rider.findUnique({ where: { id: move.riderIdBefore, isOnShift: true } })
    : null;
  return rider ? riderColumns(tx, rider) : { ...NO_RIDER, courierName: move?.courierNameBefore };
}

/** An order that goes back to the cooks must give them something to do, and a scheduled one waits again. */
function kitchenStateBefore(
  change: Change,
  order: OrderListDto,
  status: OrderStatus,
): Prisma.OrderUpdateInput {
  if (order.status === 'READY' && order.items.every(({ doneAt }) => doneAt)) {
    return { items: order.items.map((line) => ({ ...line, doneAt: null })) };
  }
  const isWaitingAgain =
    order.status !== 'CONFIRMED' && (status === 'RECEIVED' || status === 'CONFIRMED');
  return isWaitingAgain ? { releaseAt: releaseAtFor(change, order) } : {};
}

export async function applyUndo(change: Change, row: Order, from: OrderStatus): Outcome<Order> {
  if (row.status !== from) return movedOn(change, row);
  const earlier = steppedBack(toOrderDto(row));
  if (!earlier) {
    return conflict(
      change,
      row,
      'nothing_to_undo',
      `Order ${row.displayNumber} has not moved yet.`,
    );
  }
  if (!mayMoveTo(change.actor.role, from)) {
    return refuse('forbidden', `The ${change.actor.role} role cannot undo a move to ${from}.`);
  }

  const [move] = await change.tx.historyEntry.updateManyAndReturn({
    where: { orderId: row.id, type: 'moved', to: from, undone: false },
    data: { undone: true },
  });
  return saveOrder(
    change,
    row,
    {
      ...earlier,
      ...(from === 'PICKED_UP' && (await carrierBefore(change, row, move))),
      ...kitchenStateBefore(change, toOrderDto(row), earlier.status),
      finishedAt: null,
      erasedAt: null,
      alert: row.alert === 'EDITED' ? row.alert : null,
    },
    { type: 'undone', from, to: earlier.status },
  );
}
