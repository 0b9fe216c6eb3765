import type { CashHeld, Settlement } from '@/lib/api/riders';
import type { Scope } from '../../platform/context';
import type { Order, Prisma } from '../../platform/db/client';
import { refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { saveOrder } from '../orders/change-order';
import { MONEY_COLUMNS, moneyOf } from '../orders/order-view';

const COLLECTED = { paymentMethod: 'CASH', status: 'DELIVERED' } satisfies Prisma.OrderWhereInput;

function isHeld({ paymentMethod, riderId, cashSettledAt }: Order): boolean {
  return paymentMethod === 'CASH' && riderId !== null && cashSettledAt === null;
}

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
    select: { id: true, riderId: true, riderName: true, currency: true, ...MONEY_COLUMNS },
  });
  const held = new Map<string, CashHeld>();
  for (const order of orders) {
    const { id, riderId, riderName, currency } = order;
    const sum = held.get(riderId + currency) ?? {
      riderId: riderId ?? '',
      riderName: riderName ?? '',
      currency,
      amount: 0,
      orderIds: [],
    };
    held.set(riderId + currency, sum);
    sum.amount += moneyOf(order).amountDue;
    sum.orderIds.push(id);
  }
  return [...held.values()];
}

/** Goes by the orders that the manager saw, so that one delivered during the count stays owed. */
export function settleCash(scope: Scope, settlement: Settlement): Outcome<null> {
  const { orderIds, isSettled, amount, riderId } = settlement;
  return changeLocation(scope, async (change) => {
    const found = await change.tx.order.findMany({
      where: { id: { in: orderIds }, status: 'DELIVERED' },
    });
    const isCounted = (row: Order): boolean =>
      isSettled ? isHeld(row) : row.cashSettledAt !== null;
    const rows = found.filter((row) => row.locationId === scope.location.id && isCounted(row));
    const sum = rows.reduce((total, row) => total + moneyOf(row).amountDue, 0);
    if ((amount ?? sum) !== sum || rows.some((row) => riderId && row.riderId !== riderId)) {
      return refuse('stale', 'These orders have changed since their cash was counted.');
    }
    for (const row of rows) {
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
