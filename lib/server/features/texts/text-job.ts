import { TEXT_STALE_MS, type Occasion } from '@/lib/domain/texts/occasions';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Job } from '../../platform/db/client';
import type { JobKind } from '../../platform/jobs/job-kind';
import { isRefusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { callProvider } from './call-provider';
import { claimText } from './claim-text';
import { expectedMsOf } from './late-texts';
import { closePermit } from './permit';
import { recordText, type TextKey } from './record-text';

const RETRY_DELAYS_MS = [5 * SECOND_MS, 15 * SECOND_MS, 40 * SECOND_MS, 2 * MINUTE_MS];

const NOTHING_TO_SEND = { isDone: true, note: 'Nothing to send' };

/** A job names its text and holds nothing of the customer, so erasure need not look in it. */
function keyOf({ orderId, payload }: Job): TextKey {
  return { orderId: orderId ?? '', occasion: payload as Occasion };
}

export const textJob: JobKind = {
  retryDelaysMs: RETRY_DELAYS_MS,

  async run(app, job) {
    const key = keyOf(job);
    const order = await app.db.order.findUnique({
      where: { id: key.orderId },
      include: { location: true },
    });
    if (!order) return NOTHING_TO_SEND;
    const scope = systemScope(app, order.location);
    // This may make a plan, which must not hold the location's lock.
    const isTimed = key.occasion !== 'ready' && key.occasion !== 'cancelled';
    const expectedMs = isTimed ? await expectedMsOf(scope, order) : null;
    const claim = await changeLocation(scope, (change) => claimText(change, key, expectedMs));
    if (!claim || isRefusal(claim)) return NOTHING_TO_SEND;

    const answer = await callProvider(app, claim.texting, claim);
    const { status, retryAfterMs } = answer;
    const isRetried =
      retryAfterMs !== undefined &&
      job.attempts < RETRY_DELAYS_MS.length &&
      +app.now() + retryAfterMs < +job.createdAt + TEXT_STALE_MS;
    await changeLocation(scope, async (change) => {
      await closePermit(change, claim, answer);
      if (!isRetried) return recordText(change, key, answer);
      await change.tx.text.updateMany({
        where: { ...key, status: 'sending' },
        data: { status: 'waiting', body: null },
      });
    });
    return { isDone: !isRetried, note: status, retryAfterMs };
  },

  /** Only faults of our own use up the attempts without recording an outcome. */
  async onFailure(change, job) {
    const key = keyOf(job);
    const text = await change.tx.text.findFirst({ where: key });
    if (text?.status === 'sending') await recordText(change, key, { status: 'unknown' });
    if (text?.status === 'waiting') await recordText(change, key, { status: 'failed' });
  },
};
