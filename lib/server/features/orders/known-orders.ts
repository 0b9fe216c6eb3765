import type { NewOrder } from '@/lib/api/order-input';
import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { toOrderDto } from './order-view';

export const DEFAULT_SOURCE = 'api';

/** Every order with this source and id. Each sender can have one. */
export async function findOrdersByExternalId(
  { tx, location }: Change,
  { source, externalId }: Pick<NewOrder, 'source' | 'externalId'>,
): Promise<Order[]> {
  if (!externalId) return [];
  return tx.order.findMany({
    where: { locationId: location.id, source: source ?? DEFAULT_SOURCE, externalId },
    orderBy: { id: 'asc' },
  });
}

/** The same dishes for the same person: one order that came by two ways, and not a shared id. */
export function isSameOrder(
  row: Order,
  { items, customer, table, allergyNote }: NewOrder,
): boolean {
  const dishesOf = (lines: { name: string; quantity: number }[]): string =>
    JSON.stringify(lines.map(({ name, quantity }) => [name, quantity]));
  const isSamePerson =
    row.erasedAt !== null ||
    (row.customerName === (customer?.name ?? null) && row.allergyNote === (allergyNote ?? null));
  return (
    isSamePerson &&
    row.table === (table ?? null) &&
    dishesOf(toOrderDto(row).items) === dishesOf(items)
  );
}

/** A revoked key's orders are nobody's, so that the key which replaces it doubles none of them. */
async function hasSender({ tx }: Change, { channelId, createdBy }: Order): Promise<boolean> {
  return channelId !== null || (await tx.apiKey.count({ where: { id: createdBy } })) > 0;
}

/** The order that this one repeats. Another sender's order is never taken for it by its id alone. */
export async function findKnownOrder(change: Change, input: NewOrder): Promise<Order | null> {
  const rows = await findOrdersByExternalId(change, input);
  const own = rows.find(({ createdBy }) => createdBy === change.actor.id);
  if (own) return own;
  for (const row of rows) {
    // Staff who import a shop's export mean that shop's orders, and may see them all.
    const isImport = !change.actor.isOutside && row.channelId !== null;
    if (isImport || isSameOrder(row, input) || !(await hasSender(change, row))) return row;
  }
  return null;
}
