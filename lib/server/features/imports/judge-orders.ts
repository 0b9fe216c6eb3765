import type { ImportOptions } from '@/lib/api/imports';
import type { NewOrder } from '@/lib/api/order-input';
import type { Order, Tx } from '../../platform/db/client';
import type { Entry } from './reading/messages';
import type { ReadOrder } from './reading/order-layout';
import type { Verdict } from './run-import';
import { distinctIdOf, hasSameContent } from './same-content';

type Judged = Entry<ReadOrder> & { verdict: Verdict };

const keyOf = ({ source, externalId }: Pick<NewOrder, 'source' | 'externalId'>): string =>
  `${source}\0${externalId}`;

/** Looks up a whole batch at once, and gives the stored orders that have each one's id. */
async function findNamesakes(
  db: Tx,
  locationId: string,
  batch: ReadOrder[],
): Promise<(read: ReadOrder) => Order[]> {
  const ownIds = batch.flatMap(({ ownId }) => ownId ?? []);
  // By id alone, since SQLite would otherwise walk all of the location's orders.
  const own = ownIds.length > 0 ? await db.order.findMany({ where: { id: { in: ownIds } } }) : [];
  const byId = new Map(
    own.filter((row) => row.locationId === locationId).map((row) => [row.id, row]),
  );

  const byKey = new Map<string, Order[]>();
  for (const source of new Set(batch.flatMap(({ order }) => order.source ?? []))) {
    const ids = batch.flatMap(({ order }) => (order.source === source && order.externalId) || []);
    for (const row of await db.order.findMany({
      where: { locationId, source, externalId: { in: ids } },
    })) {
      byKey.set(keyOf(row), [...(byKey.get(keyOf(row)) ?? []), row]);
    }
  }
  return ({ order, ownId = '' }) => [byId.get(ownId) ?? [], byKey.get(keyOf(order)) ?? []].flat();
}

function renamed(read: ReadOrder): ReadOrder {
  return {
    ...read,
    ownId: undefined,
    order: { ...read.order, externalId: distinctIdOf(read.order) },
  };
}

/** Tells new orders from those that are here already, and from those that only share a number with one. */
export async function judgeOrders(
  db: Tx,
  locationId: string,
  entries: Entry<ReadOrder>[],
  { reused }: ImportOptions,
): Promise<Judged[]> {
  const namesakesOf = await findNamesakes(
    db,
    locationId,
    entries.map(({ value }) => value),
  );
  // A connected shop never reuses an id, and keeps its own orders up to date.
  const isHere = ({ order, ownId }: ReadOrder, row: Order): boolean =>
    (row.channelId !== null && !ownId) || hasSameContent(row, order);
  const judged = entries.map((entry): Judged => {
    const namesakes = namesakesOf(entry.value);
    if (namesakes.length === 0) return { ...entry, verdict: 'new' };
    const { order, arrival } = entry.value;
    const name = order.displayNumber ?? order.externalId ?? '';
    const here = namesakes.find((row) => isHere(entry.value, row));
    if (here) {
      const isLeftOpen = arrival.status === 'CANCELLED' && here.status !== 'CANCELLED';
      return { ...entry, verdict: isLeftOpen ? { fault: 'cancelled_in_file', name } : 'duplicate' };
    }
    return {
      ...entry,
      value: renamed(entry.value),
      verdict: { fault: 'reused', name },
    };
  });

  const differing = judged.filter(
    ({ verdict }) => typeof verdict === 'object' && verdict.fault === 'reused',
  );
  const copiesOf = await findNamesakes(
    db,
    locationId,
    differing.map(({ value }) => value),
  );
  for (const entry of differing) {
    if (copiesOf(entry.value).length > 0) entry.verdict = 'duplicate';
    else if (reused === 'new') entry.verdict = 'new';
  }
  return judged;
}
