import type { OrderListDto } from '@/lib/api/order';
import { NO_FAILURE } from '@/lib/domain/failed-delivery';
import { statusSince } from '@/lib/domain/moves';
import {
  isTrueOf,
  latestOccasionOf,
  TEXT_DELAY_MS,
  TEXT_STALE_MS,
  type Occasion,
} from '@/lib/domain/texts/occasions';
import type { Change } from '../../platform/context';
import { enqueue } from '../../platform/jobs/enqueue';
import type { OrderNews } from '../orders/publish-order';
import { isOursToText, isSwitchedOn, readTexting } from './texting';
import { renewNotice } from '../notices/notices';

/** Starts a text's delay, or starts it again. Whether it goes, and in what words, is decided after it. */
export async function queueText(
  change: Change,
  orderId: string,
  occasion: Occasion,
): Promise<void> {
  const { tx, location, now } = change;
  const texting = await readTexting(change);
  if (!texting || !isSwitchedOn(texting, location, occasion)) return;
  if (!isOursToText(texting, await tx.order.findUniqueOrThrow({ where: { id: orderId } }))) return;

  const key = { orderId, occasion };
  await tx.text.deleteMany({ where: { ...key, status: 'waiting' } });
  if ((await tx.text.count({ where: key })) > 0) return;
  await tx.text.create({ data: { ...key, status: 'waiting', at: new Date(+now + TEXT_DELAY_MS) } });
  await enqueue(change, {
    kind: 'text',
    targetId: `texts:${location.id}`,
    lane: `texts:${orderId}`,
    orderId,
    payload: occasion,
    delayMs: TEXT_DELAY_MS,
  });
}

function hasJustReached(
  occasion: Occasion,
  before: OrderListDto,
  order: OrderListDto,
  now: Date,
): boolean {
  // An order that comes back from a door that did not open was not taken anew.
  if (isTrueOf(occasion, { ...before, ...NO_FAILURE })) return false;
  // An undo can return an order to a step that it reached long ago.
  return before.status === order.status || +now - statusSince(order) < TEXT_STALE_MS;
}

/** No text takes back "cancelled", so a person must. */
async function noticeRevival(change: Change, { id, displayNumber }: OrderListDto): Promise<void> {
  const told = await change.tx.text.count({
    where: { orderId: id, occasion: 'cancelled', status: { in: ['sending', 'sent', 'unknown'] } },
  });
  if (told)
    await renewNotice(change, { kind: 'text_outdated', subject: '', orderNumber: displayNumber });
}

export async function queueTexts(change: Change, { before, order }: OrderNews): Promise<void> {
  const { id: orderId, customer } = order;
  if (before?.status === 'CANCELLED' && order.status !== 'CANCELLED')
    await noticeRevival(change, order);
  const occasion = customer.phone && latestOccasionOf(order);
  if (!occasion) return;
  if (before?.customer.phone === customer.phone) {
    if (hasJustReached(occasion, before, order, change.now))
      await queueText(change, orderId, occasion);
    return;
  }
  // Whoever has a new number has been told nothing, and a cancellation alone would puzzle them.
  if (occasion === 'cancelled') return;
  // A text that certainly did not go gets another chance at a corrected number.
  if (before)
    await change.tx.text.deleteMany({
      where: { orderId, occasion, status: { in: ['skipped', 'failed'] } },
    });
  await queueText(change, orderId, occasion);
}
