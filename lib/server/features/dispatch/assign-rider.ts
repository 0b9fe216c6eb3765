import type { MoveResults } from '@/lib/api/move-results';
import type { OrderDto } from '@/lib/api/order';
import type { Assignment, RunPlan } from '@/lib/api/riders';
import { isFinished } from '@/lib/domain/order-status';
import type { Change, Scope } from '../../platform/context';
import type { Order, Rider } from '../../platform/db/client';
import { invalid, isRefusal, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { findAvailableRider, NO_RIDER, riderColumns } from '../orders/carrier';
import { changeOrder, conflict, forEachOrder, saveOrder } from '../orders/change-order';

export async function giveOrder(
  change: Change,
  row: Order,
  rider: Rider | null,
  { stopNumber, isLeftToStaff = false }: { stopNumber?: number; isLeftToStaff?: boolean } = {},
): Promise<Order> {
  if (row.riderId === (rider?.id ?? null)) {
    const isRenumbered = rider && stopNumber && stopNumber !== row.stopNumber;
    return isRenumbered ? saveOrder(change, row, { stopNumber }, null) : row;
  }
  const columns = rider ? await riderColumns(change.tx, rider, stopNumber) : NO_RIDER;
  return saveOrder(
    change,
    row,
    { ...columns, isLeftToStaff },
    {
      type: rider ? 'assigned' : 'unassigned',
      riderName: rider?.name ?? row.riderName,
    },
  );
}

interface Wish {
  rider: Rider | null;
  fromRiderId?: string | null;
  stopNumber?: number;
}

async function assign(
  change: Change,
  row: Order,
  { rider, fromRiderId, stopNumber }: Wish,
): Outcome<Order> {
  const name = `Order ${row.displayNumber}`;
  if (isFinished(row.status))
    return conflict(change, row, 'order_finished', `${name} is finished.`);
  if (fromRiderId !== undefined && ![fromRiderId, rider?.id ?? null].includes(row.riderId)) {
    return conflict(change, row, 'stale', `${name} is now with ${row.riderName ?? 'nobody'}.`);
  }
  if (rider && row.type !== 'DELIVERY') return invalid('riderId', 'Only a delivery has a rider');
  if (!rider && row.riderId && row.status === 'PICKED_UP') {
    return conflict(
      change,
      row,
      'rider_busy',
      `${name} is on the road. Undo the pick-up, or name another rider.`,
    );
  }
  // Otherwise automatic dispatch would give it straight back.
  const isLeftToStaff = !rider && change.location.dispatchMode === 'AUTO';
  return giveOrder(change, row, rider, { stopNumber, isLeftToStaff });
}

export function assignRider(scope: Scope, id: string, assignment: Assignment): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) => {
    const rider = assignment?.riderId ? await findAvailableRider(change, assignment.riderId) : null;
    return isRefusal(rider)
      ? rider
      : assign(change, row, { rider, fromRiderId: assignment?.fromRiderId });
  });
}

export function planRun(scope: Scope, { riderId, stops }: RunPlan): Outcome<MoveResults> {
  return changeLocation(scope, async (change) => {
    const rider = riderId ? await findAvailableRider(change, riderId) : null;
    if (isRefusal(rider)) return rider;
    return forEachOrder(change, stops, (row, { fromRiderId }, index) =>
      assign(change, row, { rider, fromRiderId, stopNumber: index + 1 }),
    );
  });
}
