import type { Channel, Order } from '../db/client';
import { findKnownOrder } from '../orders/create-order';
import type { Change } from '../write/change-location';
import type { Report } from './adapter';

/**
 * The source under which a report's order is kept, and that order if it is here already. A channel
 * takes over the source of one that was removed, so that reconnecting a shop doubles nothing. But
 * a new shop counts its ids from the start, and the time of ordering tells its orders apart.
 */
export async function locateOrder(
  change: Change,
  channel: Channel,
  { externalId, order }: Report,
): Promise<{ source: string; known: Order | null }> {
  const known = await findKnownOrder(change, { source: channel.source, externalId });
  if (!known?.channelId || known.channelId === channel.id) return { source: channel.source, known };

  const source = `${channel.source}-${channel.id}`;
  const own = await findKnownOrder(change, { source, externalId });
  const isAnother = order?.placedAt && Date.parse(order.placedAt) !== +known.placedAt;
  return own || isAnother ? { source, known: own } : { source: channel.source, known };
}
