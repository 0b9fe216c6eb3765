import { MAX_PAYMENT_METHODS } from '@/lib/api/limits';
import { SECOND_MS } from '@/lib/domain/time';
import type { App, Change, Scope } from '../../platform/context';
import type { Channel, ChannelMessage, Location } from '../../platform/db/client';
import { isUnavailability } from '../../platform/db/unavailability';
import { newId } from '../../platform/ids';
import { logFault } from '../../platform/monitoring/log';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { digest, unseal } from '../../platform/secrets';
import { changeLocation } from '../../platform/write/change-location';
import { raiseNotice } from '../notices/notices';
import { wasErased } from '../privacy/erase-order';
import type { Report } from './adapter';
import { adapterOf, seenMethodsOf } from './adapters';
import { applyReport } from './apply-report';
import { channelScope } from './channel-scope';
import { locateOrder } from './locate-order';
import { readMessage, storable, type Verdict } from './read-message';

/** The topic of an order that we fetched. */
export const POLLED = 'order.polled';

/** A stored message that is still unread after this long was cut off, by a crash for instance. */
const INTERRUPTED_MS = 10 * SECOND_MS;

/** Lists a way of paying for the owner to mark, under the shop's latest wording. */
async function noteMethod({ tx }: Change, channel: Channel, { method }: Report): Promise<void> {
  const seen = seenMethodsOf(channel);
  const known = seen.find(({ id }) => id === method?.id);
  if (!method || known?.label === method.label || (!known && seen.length >= MAX_PAYMENT_METHODS))
    return;
  const paymentMethods = [
    ...seen.filter((other) => other !== known),
    { meaning: null, ...known, ...method },
  ];
  await tx.channel.update({ where: { id: channel.id }, data: { paymentMethods } });
}

/** Applies a message to its order. The channel is read again, for its settings under the lock. */
async function applyMessage(change: Change, message: ChannelMessage): Promise<Verdict> {
  const channel = await change.tx.channel.findUniqueOrThrow({ where: { id: message.channelId } });
  const read = readMessage(change.location, channel, message);
  if (!('report' in read)) return read;
  const { report } = read;
  const { externalId } = report;
  await noteMethod(change, channel, report);
  // Only a person has such a message read again.
  const isWanted = message.status === 'too_old';
  const status = await change.attempt(() => applyReport(change, channel, report, { isWanted }));
  return isRefusal(status)
    ? { status: 'failed', note: status.detail, externalId }
    : { status, externalId };
}

async function settle(
  change: Change,
  channel: Channel,
  { id, status: was }: ChannelMessage,
  verdict: Verdict,
): Promise<ChannelMessage> {
  const { externalId } = verdict;
  const order = externalId && (await locateOrder(change, channel, { externalId })).known;
  if (order && (await wasErased(change, order))) {
    const status = verdict.status === 'failed' ? 'ignored' : verdict.status;
    return change.tx.channelMessage.update({
      where: { id },
      data: { status, externalId, body: '', note: null },
    });
  }
  if (verdict.status === 'failed' && was !== 'failed')
    await raiseNotice(change, { kind: 'delivery_unreadable', subject: channel.name });
  return change.tx.channelMessage.update({ where: { id }, data: { note: null, ...verdict } });
}

/**
 * Makes what it can of a stored message, if it has one of these statuses. Whatever goes wrong,
 * someone is told and the body is kept.
 */
export async function processChannelMessage(
  scope: Scope,
  channel: Channel,
  id: string,
  statuses: Verdict['status'][] = ['received', 'failed'],
): Outcome<ChannelMessage> {
  const withMessage = (
    judge: (change: Change, message: ChannelMessage) => Promise<Verdict>,
  ): Outcome<ChannelMessage> =>
    changeLocation(scope, async (change) => {
      const message = await change.tx.channelMessage.findUniqueOrThrow({ where: { id } });
      if (!statuses.some((status) => status === message.status)) return message;
      return settle(change, channel, message, await judge(change, message));
    });

  try {
    return await withMessage(applyMessage);
  } catch (error) {
    if (isUnavailability(error)) throw error;
    logFault(scope.app.log, 'applying a delivery', error);
    return withMessage(async () => ({
      status: 'failed',
      note: 'A fault in Ticketrail. The server’s log has the details.',
    }));
  }
}

/** Stores a message as it came, unless one with this id is stored already. */
async function storeChannelMessage(
  { db, now }: App,
  channel: Channel,
  message: Pick<ChannelMessage, 'id' | 'topic' | 'body'> & { status?: 'test' },
): Promise<void> {
  const data = {
    status: 'received',
    ...message,
    topic: storable(message.topic).slice(0, 100),
    body: storable(message.body),
    channelId: channel.id,
    at: now(),
  };
  await db.channelMessage.upsert({
    where: { id: message.id },
    create: data,
    update: { id: message.id },
    select: { id: true },
  });
}

/** Takes in an order that we asked the channel for. One that has not changed is known by its digest. */
export async function takeFetchedOrder(
  app: App,
  channel: Channel & { location: Location },
  order: unknown,
): Promise<void> {
  const body = JSON.stringify(order);
  const id = digest(channel.id + body);
  await storeChannelMessage(app, channel, { id, topic: POLLED, body });
  await processChannelMessage(channelScope(app, channel.location, channel), channel, id);
}

interface Incoming {
  headers: Headers;
  bytes: Buffer;
  event?: string;
}

export async function receiveChannelMessage(
  scope: Scope,
  channel: Channel,
  { headers, bytes, event }: Incoming,
): Outcome<{ ok: true }> {
  const { app } = scope;
  const adapter = adapterOf(channel);
  const body = String(bytes);
  if (adapter.isPing?.(body)) {
    await storeChannelMessage(app, channel, {
      id: `ping-${channel.id}`,
      topic: 'ping',
      body: '',
      status: 'test',
    });
    return { ok: true };
  }
  if (!adapter.isAuthentic(headers, bytes, unseal(app.secret, channel.secret))) {
    await app.db.channel.updateMany({ where: { id: channel.id }, data: { rejectedAt: app.now() } });
    return refuse('bad_signature', 'The signature does not match this channel’s secret.');
  }

  const id = newId();
  await storeChannelMessage(app, channel, { id, topic: adapter.topicOf(headers, event), body });
  // The message is stored by now, and WooCommerce would never send it again, so a fault must not reach the sender.
  await processChannelMessage({ ...scope, retry: undefined }, channel, id).catch((error: unknown) =>
    logFault(app.log, 'reading a delivery', error),
  );
  return { ok: true };
}

export async function resumeChannelMessages(app: App): Promise<void> {
  const unread = await app.db.channelMessage.findMany({
    where: { status: 'received', at: { lt: new Date(+app.now() - INTERRUPTED_MS) } },
    select: { id: true, channel: { include: { location: true } } },
    orderBy: { at: 'asc' },
    take: 100,
  });
  for (const { id, channel } of unread)
    await processChannelMessage(channelScope(app, channel.location, channel), channel, id);
}
