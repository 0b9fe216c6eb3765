import type { MoveResults } from '@/lib/api/move-results';
import type { OrderDto } from '@/lib/api/order';
import type { Assignment, RunPlan } from '@/lib/api/riders';
import { isFinished, type OrderStatus } from '@/lib/domain/order-status';
import type { Order, Rider, Tx } from '../../platform/db/client';
import { invalid, isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation, type Change } from '../../platform/write/change-location';
import type { Scope } from '../../platform/write/scope';
import { changeOrder, conflict, forEachOrder, saveOrder } from '../orders/change-order';

/** An order goes with one of our riders or with a partner's courier, never both. */
export type Carrier = Pick<Order, 'riderId' | 'riderName' | 'stopNumber' | 'courierName'>;

export const NO_RIDER = { riderId: null, riderName: null, stopNumber: null };

export function openStopsOf(
  db: Tx,
  { id, locationId }: Pick<Rider, 'id' | 'locationId'>,
): Promise<Order[]> {
  return db.order.findMany({ where: { locationId, finishedAt: null, riderId: id } });
}

export async function findAvailableRider({ tx, location }: Change, id: string): Outcome<Rider> {
  const rider = await tx.rider.findUnique({
    where: { id, locationId: location.id, removedAt: null },
  });
  if (!rider) return invalid('riderId', 'There is no such rider here');
  return rider.isOnShift ? rider : refuse('rider_off_shift', `${rider.name} is off shift.`);
}

/** The columns that make an order a rider's, by default as their last stop. */
export async function riderColumns(tx: Tx, rider: Rider, stopNumber?: number): Promise<Carrier> {
  const numbers = stopNumber
    ? []
    : (await openStopsOf(tx, rider)).map((stop) => stop.stopNumber ?? 0);
  return {
    riderId: rider.id,
    riderName: rider.name,
    stopNumber: stopNumber ?? Math.max(0, ...numbers) + 1,
    courierName: null,
  };
}

/**
 * An undo takes an order from a rider who has been removed. If it is then delivered with no other
 * carrier named, that rider is the only one who can have its cash.
 */
export async function cashCarrierOf(
  { tx }: Change,
  row: Order,
  to: OrderStatus,
): Promise<Partial<Carrier>> {
  const isUnowed = row.paymentMethod === 'CASH' && !row.riderId && !row.courierName;
  if (row.status !== 'PICKED_UP' || to !== 'DELIVERED' || !isUnowed) return {};
  const move = await tx.historyEntry.findFirst({
    where: { orderId: row.id, riderIdBefore: { not: null } },
    orderBy: { version: 'desc' },
  });
  const rider = await tx.rider.findUnique({ where: { id: move?.riderIdBefore ?? '' } });
  return rider ? { riderId: rider.id, riderName: rider.name } : {};
}

export async function giveOrder(
  change: Change,
  row: Order,
  rider: Rider | null,
  stopNumber?: number,
): Promise<Order> {
  if (row.riderId === (rider?.id ?? null)) {
    const isRenumbered = rider && stopNumber && stopNumber !== row.stopNumber;
    return isRenumbered ? saveOrder(change, row, { stopNumber }, null) : row;
  }
  const columns = rider ? await riderColumns(change.tx, rider, stopNumber) : NO_RIDER;
  return saveOrder(change, row, columns, {
    type: rider ? 'assigned' : 'unassigned',
    riderName: rider?.name ?? row.riderName,
  });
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
  return giveOrder(change, row, rider, stopNumber);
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
