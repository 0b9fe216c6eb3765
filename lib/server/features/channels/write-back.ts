import type { OrderListDto } from '@/lib/api/order';
import { UNDO_OFFER_MS } from '@/lib/domain/moves';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';
import { enqueue } from '../../platform/jobs/enqueue';
import type { JobKind } from '../../platform/jobs/job-kind';
import { callOutside } from '../../platform/outside/call-outside';
import { spend } from '../../platform/rate-limits';
import { raiseJobNotice, raiseNotice } from '../notices/notices';
import { toOrderDto } from '../orders/order-view';
import type { OrderNews } from '../orders/publish-order';
import type { ReportedStatus } from './adapter';
import { adapterOf, connectionOf } from './adapters';

/** A channel cannot take back what it is told, so it hears only once the undo toast has passed. */
const SETTLE_MS = UNDO_OFFER_MS + 2 * SECOND_MS;

export async function queueWriteBack(
  change: Change,
  { before, order, channelId }: OrderNews,
): Promise<void> {
  if (!before || !channelId) return;
  const { tx, app, actor, location } = change;
  const channel =
    before.status === order.status
      ? null
      : await tx.channel.findUnique({ where: { id: channelId } });
  if (!channel) return;
  const { tell, canBeToldOfCancelling } = adapterOf(channel);
  const isReachable = tell && connectionOf(app, channel);
  if (isReachable)
    await enqueue(change, {
      kind: 'write-back',
      targetId: channelId,
      lane: channelId + order.id,
      orderId: order.id,
      delayMs: SETTLE_MS,
    });
  if ((isReachable && canBeToldOfCancelling) || actor.id === channelId) return;

  const notice = {
    kind: 'cancel_by_phone',
    subject: channel.name,
    orderNumber: order.displayNumber,
  } as const;
  if (order.status === 'CANCELLED') await raiseNotice(change, notice);
  if (before.status !== 'CANCELLED') return;
  await tx.notice.deleteMany({ where: { ...notice, locationId: location.id } });
  change.publish({ type: 'changed', data: { topic: 'notices' } });
}

function settled(order: OrderListDto, nowMs: number): OrderListDto {
  const steps = order.steps.filter(
    ({ at }, index) => index === 0 || nowMs - Date.parse(at) >= SETTLE_MS,
  );
  return { ...order, steps, status: steps.at(-1)?.status ?? order.status };
}

/** Works from the order as it now stands, so that a step undone meanwhile is never sent. */
export const writeBackJob: JobKind = {
  retryDelaysMs: [5 * SECOND_MS, 30 * SECOND_MS, 2 * MINUTE_MS, 5 * MINUTE_MS],

  async onFailure(change, job) {
    const channel = await change.tx.channel.findUnique({ where: { id: job.targetId } });
    await raiseJobNotice(change, job, 'channel_not_told', channel);
  },

  async run(app, { targetId: channelId, orderId, attempts }) {
    const row = await app.db.order.findUnique({ where: { id: orderId ?? '' } });
    const where = { channelId_externalId: { channelId, externalId: row?.externalId ?? '' } };
    const entry = await app.db.ledgerEntry.findUnique({ where, include: { channel: true } });
    const connection = entry && connectionOf(app, entry.channel);
    if (!row || !connection) return { isDone: true, note: 'No longer wanted' };

    const told = entry.told as string[];
    const news = {
      order: settled(toOrderDto(row), +app.now()),
      told,
      reported: entry.status as ReportedStatus,
      reference: entry.reference,
    };
    for (const { key, request, echo } of adapterOf(entry.channel).tell?.(news, connection) ?? []) {
      const limited = await spend(app.limiters.channelCalls, channelId, 'calls');
      if (limited)
        return {
          isDone: false,
          note: limited.detail,
          retryAfterMs: (limited.retryAfterSeconds ?? 0) * SECOND_MS,
        };
      const { isOk, status, retryAfterMs } = await callOutside(app, request);
      // Accepting twice is an error at Glovo, which on a retry means that the first try got through.
      const isRepeat = key === 'ACCEPTED' && attempts > 0 && (status === 400 || status === 409);
      if (!isOk && !isRepeat)
        return {
          isDone: false,
          note: `HTTP ${status}`,
          retryAfterMs,
          isHopeless: status < 500 && status !== 408 && status !== 429,
        };
      told.push(key);
      await app.db.ledgerEntry.update({ where, data: { told, status: echo } });
    }
    return { isDone: true, note: 'Up to date' };
  },
};
