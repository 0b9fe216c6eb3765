import type { Change } from '../../platform/context';
import type { Channel, Order } from '../../platform/db/client';
import { findOrdersByExternalId, isSameOrder } from '../orders/known-orders';
import type { Report } from './adapter';

/**
 * The source under which a report's order is kept, and that order if it is here already. A channel
 * takes over the source of one that was removed, so that reconnecting a shop doubles nothing. But
 * a new shop counts its ids from the start, and the time of ordering tells its orders apart.
 */
export async function locateOrder(
  change: Change,
  channel: Channel,
  { externalId, order }: Pick<Report, 'externalId' | 'order'>,
): Promise<{ source: string; known: Order | null }> {
  const rows = await findOrdersByExternalId(change, { source: channel.source, externalId });
  const known =
    rows.find(({ channelId }) => channelId !== null) ??
    // Anyone can send an order under a shop's source and next id, so the id alone proves nothing.
    rows.find((row) => order && isSameOrder(row, order)) ??
    null;
  if (!known?.channelId || known.channelId === channel.id) return { source: channel.source, known };

  const source = `${channel.source}-${channel.id}`;
  const others = await findOrdersByExternalId(change, { source, externalId });
  const own = others.find(({ channelId }) => channelId === channel.id) ?? null;
  const isAnother = order?.placedAt && Date.parse(order.placedAt) !== +known.placedAt;
  return own || isAnother ? { source, known: own } : { source: channel.source, known };
}
