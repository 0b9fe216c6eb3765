import type { MoveResults } from '@/lib/api/move-results';
import type { OrderDto } from '@/lib/api/order';
import type { Move, OrderMove } from '@/lib/api/order-input';
import { advanced, moveObstacle, type MoveObstacle } from '@/lib/domain/moves';
import { isFinished, isInProgress } from '@/lib/domain/order-status';
import type { Change, Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { invalid, isRefusal, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { cashCarrierOf, findAvailableRider, NO_RIDER, riderColumns, type Carrier } from './carrier';
import { changeOrder, conflict, forEachOrder, staleStatus, saveOrder } from './change-order';
import { toOrderDto } from './order-view';
import { moveEntry } from './undo-point';
import { NO_FAILURE } from '@/lib/domain/failed-delivery';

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

async function carrierFor(
  change: Change,
  row: Order,
  { riderId, courierName }: Move,
): Outcome<Partial<Carrier>> {
  if (riderId && riderId !== row.riderId) {
    const rider = await findAvailableRider(change, riderId);
    return isRefusal(rider) ? rider : riderColumns(change.tx, rider);
  }
  if (courierName && !riderId) return { ...NO_RIDER, courierName };
  if (row.riderId ?? row.courierName) return {};
  return invalid('courierName', 'Name the rider or courier who is taking the order');
}

export async function applyMove(
  change: Change,
  row: Order,
  move: Move,
  tickedLineIds?: string[],
): Outcome<Order> {
  const { actor, now } = change;
  const { from, to, reason } = move;
  if (row.status !== from) return staleStatus(change, row);
  const obstacle = moveObstacle(row, to, actor.role);
  if (obstacle) return refusalFor(change, row, move, obstacle);
  if (to === 'CANCELLED' && !reason) return invalid('reason', 'Say why the order is cancelled');
  const carrier =
    to === 'PICKED_UP' ? await carrierFor(change, row, move) : await cashCarrierOf(change, row, to);
  if (isRefusal(carrier)) return carrier;

  const mustAlert = actor.isOutside && to === 'CANCELLED' && isInProgress(from);
  return saveOrder(
    change,
    row,
    {
      ...advanced(toOrderDto(row), to, now.toISOString()),
      ...carrier,
      releaseAt: to === 'CONFIRMED' ? row.releaseAt : null,
      ...NO_FAILURE,
      cancelReason: to === 'CANCELLED' ? reason : null,
      ...(isFinished(to) && {
        finishedAt: now,
        alert: mustAlert ? 'CANCELLED' : null,
        alertNote: mustAlert ? reason : null,
      }),
    },
    { ...moveEntry(row, to, tickedLineIds), reason },
  );
}

export function moveOrder(scope: Scope, id: string, move: Move): Outcome<OrderDto> {
  return changeOrder(scope, id, (change, row) => applyMove(change, row, move));
}

export function moveOrders(scope: Scope, moves: OrderMove[]): Outcome<MoveResults> {
  return changeLocation(scope, (change) =>
    forEachOrder(change, moves, (row, move) => applyMove(change, row, move)),
  );
}
