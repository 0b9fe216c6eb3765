import type { OrderDto } from '@/lib/api/order';
import { steppedBack } from '@/lib/domain/moves';
import type { OrderStatus } from '@/lib/domain/order-status';
import { mayMoveTo } from '@/lib/domain/roles';
import { refuse, type Outcome } from '../refusal';
import type { Scope } from '../write/scope';
import { changeOrder, conflict, movedOn, saveOrder } from './change-order';
import { toOrderDto } from './order-view';

/** Takes back the latest status change that still stands. Both stay in the history. */
export function undoMove(scope: Scope, id: string, from: OrderStatus): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) => {
    if (row.status !== from) return movedOn(scope, row);
    const earlier = steppedBack(toOrderDto(row));
    if (!earlier) {
      return conflict(
        scope,
        row,
        'nothing_to_undo',
        `Order ${row.displayNumber} has not moved yet.`,
      );
    }
    if (!mayMoveTo(scope.actor.role, from)) {
      return refuse('forbidden', `The ${scope.actor.role} role cannot undo a move to ${from}.`);
    }

    const [move] = await change.tx.historyEntry.updateManyAndReturn({
      where: { orderId: id, type: 'moved', to: from, undone: false },
      data: { undone: true },
    });
    return saveOrder(
      change,
      row,
      {
        ...earlier,
        courierName: from === 'PICKED_UP' ? move?.courierNameBefore : undefined,
        finishedAt: null,
        alert: row.alert === 'CANCELLED' ? null : row.alert,
      },
      { type: 'undone', from, to: earlier.status },
    );
  });
}
