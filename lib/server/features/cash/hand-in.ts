import type { HandIn } from '@/lib/api/cash';
import type { Scope } from '../../platform/context';
import { refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { byHolder, cashIn, isHeld } from './held-cash';
import { insertSettlement } from './settlements';
import { reopenOrders } from './take-back';

/** Settles orders without a count, or reopens them. Those that are so already are passed over. */
export function handIn(
  scope: Scope,
  { orderIds, isSettled, amount, riderId }: HandIn,
): Outcome<null> {
  return changeLocation(scope, async (change) => {
    const found = await change.tx.order.findMany({
      where: { id: { in: orderIds }, status: 'DELIVERED' },
    });
    const rows = found
      .filter((row) => row.locationId === scope.location.id)
      .filter((row) => (isSettled ? isHeld(row) : row.cashSettledAt !== null));
    const sum = cashIn(rows);
    if ((amount ?? sum) !== sum || rows.some((row) => riderId && row.riderId !== riderId)) {
      return refuse('stale', 'These orders have changed since their cash was counted.');
    }
    if (rows.length === 0) return null;

    if (isSettled) {
      for (const [holder, orders] of byHolder(rows))
        await insertSettlement(change, holder, { orders });
    } else {
      await reopenOrders(change, rows);
    }
    change.publish({ type: 'changed', data: { topic: 'cash' } });
    return null;
  });
}
