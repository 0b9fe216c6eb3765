import type { Order } from '../../platform/db/client';
import type { Change } from '../../platform/write/change-location';
import { queueWriteBack } from '../channels/write-back';
import { queueAutoPrints } from '../printing/queue-prints';
import { queueWebhooks } from '../webhooks/webhook-job';
import { toOrderDto } from './order-view';

/** Tells screens of an order's new state, and queues what it means for the outside world. */
export async function publishOrder(
  change: Change,
  before: Order | null,
  after: Order,
): Promise<void> {
  const [was, order] = [before && toOrderDto(before), toOrderDto(after)];
  // This goes first. The order was saved with the next seq, and screens ignore it under any other.
  change.publish({ type: 'order', data: order });
  await queueAutoPrints(change, was, order);
  await queueWebhooks(change, was, order);
  if (was && after.channelId) await queueWriteBack(change, after.channelId, was, order);
}
