import type { Change, Scope } from '../../platform/context';
import type { Order, Settlement } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { saveOrder } from '../orders/change-order';
import { linesOf } from './settlements';

async function returnToRider(change: Change, orders: Order[]): Promise<void> {
  for (const row of orders) {
    const entry = { type: 'unsettled', riderName: row.riderName } as const;
    await saveOrder(change, row, { cashSettledAt: null }, entry);
  }
}

function standingIds(settlement: Settlement): string[] {
  return linesOf(settlement).flatMap(({ id, isReopened }) => (isReopened ? [] : id));
}

async function takeBack(change: Change, settlement: Settlement): Promise<void> {
  const { tx, location, actor, now } = change;
  await tx.settlement.update({
    where: { id: settlement.id },
    data: { takenBackAt: now, takenBackBy: actor.name },
  });
  await tx.floatChange.updateMany({
    where: { locationId: location.id, settlementId: settlement.id },
    data: { settlementId: null },
  });
  const orders = await tx.order.findMany({ where: { id: { in: standingIds(settlement) } } });
  await returnToRider(change, orders);
}

export function takeBackSettlement(scope: Scope, id: string): Outcome<null> {
  return changeTopic(scope, 'cash', async (change) => {
    const where = { id, locationId: change.location.id };
    const settlement = await change.tx.settlement.findUnique({ where });
    if (!settlement) return notFound('settlement');
    if (!settlement.takenBackAt) await takeBack(change, settlement);
    return null;
  });
}

/**
 * Nobody knows which order a difference belongs to: the reopened one may be the very one that was
 * never paid. So a count with a difference is taken back whole, to be made again.
 */
async function reopenIn(change: Change, settlement: Settlement, orders: Order[]): Promise<void> {
  const ids = new Set(orders.map(({ id }) => id));
  const isEmptied = !settlement.float && standingIds(settlement).every((id) => ids.has(id));
  if (settlement.difference || isEmptied) return takeBack(change, settlement);
  const lines = linesOf(settlement).map((line) =>
    ids.has(line.id) ? { ...line, isReopened: true } : line,
  );
  await change.tx.settlement.update({ where: { id: settlement.id }, data: { orders: lines } });
  await returnToRider(change, orders);
}

/** Makes the cash of settled orders owed by their riders again. */
export async function reopenOrders(change: Change, orders: Order[]): Promise<void> {
  for (const id of new Set(orders.map(({ settlementId }) => settlementId))) {
    const own = orders.filter(({ settlementId }) => settlementId === id);
    if (id === null) await returnToRider(change, own);
    else
      await reopenIn(change, await change.tx.settlement.findUniqueOrThrow({ where: { id } }), own);
  }
}
