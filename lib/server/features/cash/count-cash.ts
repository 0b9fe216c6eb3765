import type { CashCount, CountResult, HoldingToCount } from '@/lib/api/cash';
import type { Scope } from '../../platform/context';
import type { Tx } from '../../platform/db/client';
import { invalid, refuse, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { floatIn, openFloatChanges } from './floats';
import { cashIn, holdingsAt, isHeld } from './held-cash';
import { insertSettlement, toSettlementDto } from './settlements';

/** That cash may be in the till by now, so whoever counts again is told what it came to. */
async function earlierCountsOf(
  db: Tx,
  orderIds: string[],
): Promise<HoldingToCount['earlierCounts']> {
  const orders = await db.order.findMany({
    where: { id: { in: orderIds } },
    select: { settlementId: true },
  });
  const settlements = await db.settlement.findMany({
    where: { id: { in: orders.flatMap(({ settlementId }) => settlementId ?? []) } },
    orderBy: { id: 'asc' },
  });
  return settlements
    .map(toSettlementDto)
    .flatMap(({ at, counted, takenBack }) =>
      takenBack && counted !== null ? { at, counted } : [],
    );
}

export async function listHoldings(scope: Scope): Promise<HoldingToCount[]> {
  const holdings: HoldingToCount[] = [];
  for (const holding of await holdingsAt(scope)) {
    const orderIds = holding.orders.map(({ id }) => id);
    holdings.push({ ...holding, earlierCounts: await earlierCountsOf(scope.app.db, orderIds) });
  }
  return holdings;
}

/**
 * Goes by what the manager saw. An order that was delivered during the count stays owed, and any
 * change to what they did see refuses the whole count.
 */
export function countCash(scope: Scope, count: CashCount): Outcome<CountResult> {
  const { riderId, currency, float, expected, counted, note } = count;
  const orderIds = [...new Set(count.orderIds)];
  return changeTopic(scope, 'cash', async (change) => {
    const { tx, location } = change;
    const rider = await tx.rider.findUnique({ where: { id: riderId, locationId: location.id } });
    if (!rider) return invalid('riderId', 'There is no such rider here');
    if (orderIds.length === 0 && !float) return invalid('orderIds', 'Give orders, a float or both');

    const orders = (await tx.order.findMany({ where: { id: { in: orderIds } } })).filter(
      (row) => isHeld(row) && row.riderId === riderId && row.currency === currency,
    );
    const floatChanges =
      float === undefined ? [] : await openFloatChanges(tx, location.id, { riderId, currency });
    const held = floatIn(floatChanges);
    const isAsSeen =
      orders.length === orderIds.length &&
      held === (float ?? 0) &&
      held + cashIn(orders) === expected;
    if (!isAsSeen) return refuse('stale', `${rider.name}’s cash has changed since it was listed.`);

    const difference = counted - expected;
    const holder = { riderId, riderName: rider.name, currency };
    const id = await insertSettlement(change, holder, { orders, floatChanges, difference, note });
    return { id, difference };
  });
}
