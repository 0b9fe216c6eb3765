import type { CashHeld, Settlement } from '@/lib/api/riders';
import type { Prisma } from '../db/client';
import { saveOrder } from '../orders/change-order';
import type { Outcome } from '../refusal';
import { changeLocation } from '../write/change-location';
import type { Scope } from '../write/scope';

const COLLECTED = { paymentMethod: 'CASH', status: 'DELIVERED' } satisfies Prisma.OrderWhereInput;

/** What these riders, by default all of the location's, have collected and not handed in. */
export async function cashHeldBy(
  { app, location }: Scope,
  riderIds?: string[],
): Promise<CashHeld[]> {
  const ids =
    riderIds ??
    (await app.db.rider.findMany({ where: { locationId: location.id } })).map(({ id }) => id);
  const orders = await app.db.order.findMany({
    where: { riderId: { in: ids }, cashSettledAt: null, ...COLLECTED },
    select: { id: true, riderId: true, riderName: true, currency: true, total: true },
  });
  const held = new Map<string, CashHeld>();
  for (const { id, riderId, riderName, currency, total } of orders) {
    const sum = held.get(riderId + currency) ?? {
      riderId: riderId ?? '',
      riderName: riderName ?? '',
      currency,
      amount: 0,
      orderIds: [],
    };
    held.set(riderId + currency, sum);
    sum.amount += Number(total);
    sum.orderIds.push(id);
  }
  return [...held.values()];
}

/** Goes by the orders that the manager saw, so that one delivered during the count stays owed. */
export function settleCash(scope: Scope, { orderIds, isSettled }: Settlement): Outcome<null> {
  return changeLocation(scope, async (change) => {
    const rows = await change.tx.order.findMany({ where: { id: { in: orderIds }, ...COLLECTED } });
    for (const row of rows) {
      if (row.locationId !== scope.location.id || (row.cashSettledAt !== null) === isSettled)
        continue;
      await saveOrder(
        change,
        row,
        { cashSettledAt: isSettled ? change.now : null },
        { type: isSettled ? 'settled' : 'unsettled', riderName: row.riderName },
      );
    }
    return null;
  });
}
