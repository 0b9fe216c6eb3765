import type { OrderListDto } from '@/lib/api/order';
import { UNDO_OFFER_MS } from '@/lib/domain/moves';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { App, Change } from '../../platform/context';
import { enqueue } from '../../platform/jobs/enqueue';
import type { JobKind } from '../../platform/jobs/job-kind';
import { callOutside } from '../../platform/outside/call-outside';
import { spend } from '../../platform/rate-limits';
import { raiseJobNotice, raiseNotice, withdrawNotices } from '../notices/notices';
import { toOrderDto } from '../orders/order-view';
import type { OrderNews } from '../orders/publish-order';
import type { ReportedStatus } from './adapter';
import { adapterOf, connectionOf } from './adapters';
import { takeFetchedOrder } from './intake';

/** A channel cannot take back what it is told, so it hears only once the undo toast has passed. */
const SETTLE_MS = UNDO_OFFER_MS + 2 * SECOND_MS;

export async function queueWriteBack(
  change: Change,
  { before, order, channelId }: OrderNews,
): Promise<void> {
  if (!before || !channelId) return;
  const { tx, app, actor } = change;
  const channel =
    before.status === order.status
      ? null
      : await tx.channel.findUnique({ where: { id: channelId } });
  if (!channel) return;
  const { tell, canBeToldOfCancelling, keepsMoneyOnCancelling } = adapterOf(channel);
  const isReachable = tell && connectionOf(app, channel);
  if (isReachable)
    await enqueue(change, {
      kind: 'write-back',
      targetId: channelId,
      lane: channelId + order.id,
      orderId: order.id,
      delayMs: SETTLE_MS,
    });
  if (actor.id === channelId) return;

  const about = { subject: channel.name, orderNumber: order.displayNumber };
  const [phone, refund] = [
    { kind: 'cancel_by_phone', ...about },
    { kind: 'refund_in_shop', ...about },
  ] as const;
  if (before.status === 'CANCELLED') {
    for (const notice of [phone, refund]) await withdrawNotices(change, notice);
  }
  if (order.status !== 'CANCELLED') return;
  if (!isReachable || !canBeToldOfCancelling) await raiseNotice(change, phone);
  if (keepsMoneyOnCancelling && order.amountDue < order.total) await raiseNotice(change, refund);
}

function settled(order: OrderListDto, nowMs: number): OrderListDto {
  const steps = order.steps.filter(
    ({ at }, index) => index === 0 || nowMs - Date.parse(at) >= SETTLE_MS,
  );
  return { ...order, steps, status: steps.at(-1)?.status ?? order.status };
}

/** A polled shop may have cancelled the order since we last asked, so it is asked before it is told of the end. */
async function catchUp(app: App, channelId: string, orderId: string): Promise<void> {
  const row = await app.db.order.findUnique({ where: { id: orderId, finishedAt: { not: null } } });
  const channel = await app.db.channel.findUnique({
    where: { id: channelId },
    include: { location: true },
  });
  const connection = channel && connectionOf(app, channel);
  if (!row?.externalId || !connection) return;
  const order = await adapterOf(channel).fetchOrder?.(app, connection, row.externalId);
  if (order) await takeFetchedOrder(app, channel, order);
}

/** Works from the order as it now stands, so that a step undone meanwhile is never sent. */
export const writeBackJob: JobKind = {
  retryDelaysMs: [5 * SECOND_MS, 30 * SECOND_MS, 2 * MINUTE_MS, 5 * MINUTE_MS],

  async onFailure(change, job) {
    const channel = await change.tx.channel.findUnique({ where: { id: job.targetId } });
    await raiseJobNotice(change, job, 'channel_not_told', channel);
  },

  async run(app, { targetId: channelId, orderId }) {
    await catchUp(app, channelId, orderId ?? '');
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
    const { tell, call = callOutside } = adapterOf(entry.channel);
    const messages = tell?.(news, connection) ?? [];
    for (const [index, { key, request, echo, isOptional }] of messages.entries()) {
      const limited = await spend(app.limiters.channelCalls, channelId, 'calls');
      if (limited)
        return {
          isDone: false,
          note: limited.detail,
          retryAfterMs: (limited.retryAfterSeconds ?? 0) * SECOND_MS,
        };
      const { isOk, status, retryAfterMs } = await call(app, request, connection);
      const isHopeless = status < 500 && status !== 408 && status !== 429;
      // A store that accepts by itself refuses our acceptance. A wrong token must still be reported.
      const isDeclined = isHopeless && status !== 401 && status !== 403;
      const isOvertaken = index < messages.length - 1;
      if (!isOk && !(isOptional && (isDeclined || isOvertaken)))
        return {
          isDone: false,
          note: `HTTP ${status}`,
          retryAfterMs,
          isHopeless,
        };
      told.push(key);
      await app.db.ledgerEntry.update({ where, data: { told, status: echo } });
    }
    return { isDone: true, note: 'Up to date' };
  },
};
