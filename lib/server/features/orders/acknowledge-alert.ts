import type { OrderDto } from '@/lib/api/order';
import type { Scope } from '../../platform/context';
import type { Outcome } from '../../platform/refusal';
import { changeOrder, conflict, findUnseenEntry, saveOrder } from './change-order';

export function acknowledgeAlert(scope: Scope, id: string, seenVersion: number): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) => {
    if (row.alert === null) return row;
    // Nobody can acknowledge an edit or cancellation that they have not seen.
    const unseen = await findUnseenEntry(change, { id, version: seenVersion }, [
      { type: { in: ['edited', 'undelivered', 'unpaid'] } },
      { to: 'CANCELLED' },
    ]);
    if (unseen) {
      return conflict(scope, row, 'stale', `Order ${row.displayNumber} has changed again.`);
    }
    return saveOrder(change, row, { alert: null }, { type: 'acknowledged' });
  });
}
