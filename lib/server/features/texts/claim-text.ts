import { isTrueOf, TEXT_STALE_MS } from '@/lib/domain/texts/occasions';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { composeText, type Draft } from './compose-text';
import { isRunningLate } from './late-texts';
import { askPermit, type Permit } from './permit';
import { recordText, type TextKey } from './record-text';
import { isOursToText, isSwitchedOn, readTexting } from './texting';
import { toOrderDto } from '../orders/order-view';

const SLIP_MS = 2 * MINUTE_MS;

export interface Claim extends Permit {
  body: string;
}

/** Typed and cancelled at once, with nothing sent between: the customer never knew of this order. */
async function wasASlip(
  { tx }: Change,
  { id, createdBy, placedAt, finishedAt }: Order,
): Promise<boolean> {
  const isTyped = (await tx.user.count({ where: { id: createdBy } })) > 0;
  if (!isTyped || Number(finishedAt) - +placedAt > SLIP_MS) return false;
  return (
    (await tx.text.count({ where: { orderId: id, status: { in: ['sent', 'unknown'] } } })) === 0
  );
}

async function isWorthSaying(
  change: Change,
  { order, occasion, expectedMs }: Draft,
): Promise<boolean> {
  if (occasion === 'late') return isRunningLate(order, expectedMs, change.now);
  return (
    isTrueOf(occasion, toOrderDto(order)) &&
    !(occasion === 'cancelled' && (await wasASlip(change, order)))
  );
}

/**
 * Decides a waiting text by its order as it is now. One that is to go is marked as `sending`, which
 * commits before the provider is called, so whatever happens next it cannot be claimed twice.
 */
export async function claimText(
  change: Change,
  key: TextKey,
  expectedMs: number | null,
): Promise<Claim | null> {
  const { tx, location, now } = change;
  const { occasion } = key;
  const text = await tx.text.findFirst({ where: key, include: { order: true } });
  // An order's jobs run one at a time, so the server that was sending this has died.
  if (text?.status === 'sending') await recordText(change, key, { status: 'unknown' });
  // One that is not due was queued again, and has a later job.
  if (text?.status !== 'waiting' || text.at > now) return null;

  const { order } = text;
  const draft = { order, occasion, expectedMs };
  const texting = await readTexting(change);
  const isWanted =
    texting && isSwitchedOn(texting, location, occasion) && isOursToText(texting, order);
  if (!isWanted || !(await isWorthSaying(change, draft))) {
    // It leaves no trace, so a move that is made again later still gets its text.
    await tx.text.deleteMany({ where: key });
    return null;
  }

  const verdict =
    +now - +text.at > TEXT_STALE_MS
      ? ({ status: 'skipped', reason: 'stale' } as const)
      : await askPermit(change, texting, order.customerPhone);
  if ('status' in verdict) {
    await recordText(change, key, verdict);
    return null;
  }
  const body = composeText(change, texting, draft);
  await tx.text.updateMany({ where: key, data: { status: 'sending', body } });
  return { ...verdict, body };
}
