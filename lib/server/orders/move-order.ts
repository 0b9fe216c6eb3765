import type { MoveResult, MoveResults } from '@/lib/api/move-results';
import type { OrderDto } from '@/lib/api/order';
import type { Move, OrderMove } from '@/lib/api/order-input';
import { advanced, moveObstacle, type MoveObstacle } from '@/lib/domain/moves';
import { isFinished, isInProgress } from '@/lib/domain/order-status';
import type { Order } from '../db/client';
import { problemOf } from '../http/problem-response';
import { invalid, isRefusal, refuse, type Outcome, type Refusal } from '../refusal';
import { changeLocation, type Change } from '../write/change-location';
import type { Scope } from '../write/scope';
import { changeOrder, conflict, findOrder, movedOn, saveOrder } from './change-order';
import { summaryFor, toOrderDto } from './order-view';

function refusalFor(scope: Scope, row: Order, { to }: Move, obstacle: MoveObstacle): Refusal {
  if (obstacle === 'role') {
    return refuse('forbidden', `The ${scope.actor.role} role cannot move an order to ${to}.`);
  }
  const details = {
    illegal: `An order cannot go from ${row.status} to ${to}.`,
    needs_pick_up: 'A delivery must be PICKED_UP before it is DELIVERED.',
    not_a_delivery: 'Only a delivery is PICKED_UP. Move this order straight to DELIVERED.',
  };
  return conflict(scope, row, 'illegal_transition', details[obstacle]);
}

export async function applyMove(change: Change, row: Order, move: Move): Outcome<Order> {
  const { actor, now } = change;
  const { from, to, reason } = move;
  if (row.status !== from) return movedOn(change, row);
  const obstacle = moveObstacle(row, to, actor.role);
  if (obstacle) return refusalFor(change, row, move, obstacle);
  if (to === 'CANCELLED' && !reason) return invalid('reason', 'Say why the order is cancelled');
  if (move.riderId) return invalid('riderId', 'There is no such rider here');

  const courierName = (to === 'PICKED_UP' ? move.courierName : null) ?? row.courierName;
  if (to === 'PICKED_UP' && !courierName) {
    return invalid('courierName', 'Name the rider or courier who is taking the order');
  }

  const isNews = actor.isOutside && to === 'CANCELLED' && isInProgress(from);
  return saveOrder(
    change,
    row,
    {
      ...advanced(toOrderDto(row), to, now.toISOString()),
      courierName,
      finishedAt: isFinished(to) ? now : null,
      alert: isNews ? 'CANCELLED' : isFinished(to) ? null : row.alert,
    },
    { type: 'moved', from, to, reason, courierNameBefore: row.courierName },
  );
}

export function moveOrder(scope: Scope, id: string, move: Move): Outcome<OrderDto> {
  return changeOrder(scope, id, (change, row) => applyMove(change, row, move));
}

/** Those that can move do, whatever happens to the others. */
export function moveOrders(scope: Scope, moves: OrderMove[]): Outcome<MoveResults> {
  return changeLocation(scope, async (change) => {
    const results: MoveResult[] = [];
    for (const { orderId, ...move } of moves) {
      const found = await findOrder(change, orderId);
      const row = isRefusal(found) ? found : await applyMove(change, found, move);
      results.push(
        isRefusal(row)
          ? { orderId, ok: false, problem: problemOf(row) }
          : { orderId, ok: true, order: summaryFor(scope, row) },
      );
    }
    return { results };
  });
}
