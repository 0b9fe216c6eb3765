import type { OrderDto } from '@/lib/api/order';
import { isWithCooks, stepsAfterTick, ticked, type Tick } from '@/lib/domain/tickets';
import { changeOrder, movedOn, saveOrder } from '../orders/change-order';
import { applyMove } from '../orders/move-order';
import { toOrderDto } from '../orders/order-view';
import { applyUndo } from '../orders/undo-move';
import { isRefusal, type Outcome } from '../refusal';
import type { Scope } from '../write/scope';

/** Ticks start an order and make it ready. Unticking a ready order recalls it. */
export function tickLines(scope: Scope, id: string, tick: Tick): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, found) => {
    if (found.status !== 'READY' && !isWithCooks({ ...found, releaseAt: null }))
      return movedOn(scope, found);
    let row = await saveOrder(
      change,
      found,
      ticked(toOrderDto(found), tick, change.now.toISOString()),
      null,
    );
    if (tick.isDone === false && row.status === 'READY') return applyUndo(change, row, 'READY');

    for (const to of tick.isDone ? stepsAfterTick(toOrderDto(row)) : []) {
      const moved = await applyMove(change, row, { from: row.status, to });
      if (isRefusal(moved)) return moved;
      row = moved;
    }
    return row;
  });
}
