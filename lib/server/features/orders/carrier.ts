import type { OrderStatus } from '@/lib/domain/order-status';
import type { Change } from '../../platform/context';
import type { Order, Rider, Tx } from '../../platform/db/client';
import { invalid, refuse, type Outcome } from '../../platform/refusal';

/** An order goes with one of our riders or with a partner's courier, never both. */
export type Carrier = Pick<Order, 'riderId' | 'riderName' | 'stopNumber' | 'courierName'>;

export const NO_RIDER = { riderId: null, riderName: null, stopNumber: null };

export function openStopsOf(
  db: Tx,
  { id, locationId }: Pick<Rider, 'id' | 'locationId'>,
): Promise<Order[]> {
  return db.order.findMany({ where: { locationId, finishedAt: null, riderId: id } });
}

/** The number that puts a stop at one end of a rider's run. */
export async function stopNumberAt(
  end: 'first' | 'last',
  db: Tx,
  rider: Pick<Rider, 'id' | 'locationId'>,
): Promise<number> {
  const numbers = (await openStopsOf(db, rider)).map(({ stopNumber }) => stopNumber ?? 0);
  return end === 'first' ? Math.min(...numbers) - 1 : Math.max(0, ...numbers) + 1;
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
  return {
    riderId: rider.id,
    riderName: rider.name,
    stopNumber: stopNumber ?? (await stopNumberAt('last', tx, rider)),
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
