import type { SlotPreview } from '@/lib/api/channel-checks';
import type { SlotFields } from '@/lib/api/channels';
import { DAY_MS } from '@/lib/domain/time';
import type { Scope } from '../../platform/context';
import type { ChannelMessage } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { channelScope } from './channel-scope';
import { processChannelMessage } from './intake';
import { readMessage } from './read-message';
import { nameOf } from './wire';

// Stored messages, read by settings other than those under which they arrived.

const PREVIEWED = 5;
const SEARCHED = 50;

/** Each order's latest message among `messages`, which are newest first. */
function latestOfEach<T extends Pick<ChannelMessage, 'externalId'>>(messages: T[]): T[] {
  return [
    ...new Map(messages.toReversed().map((message) => [message.externalId, message])).values(),
  ].reverse();
}

/** Shows the owner what picking these fields would make of the shop's latest orders. */
export async function previewSlots(
  { app, location }: Scope,
  channelId: string,
  slotFields: SlotFields,
): Outcome<SlotPreview> {
  const channel = await app.db.channel.findUnique({
    where: { id: channelId, locationId: location.id },
  });
  if (!channel) return notFound('channel');
  const messages = await app.db.channelMessage.findMany({
    where: { channelId, externalId: { not: null }, body: { not: '' } },
    orderBy: { at: 'desc' },
    take: SEARCHED,
  });
  const orders = latestOfEach(messages).flatMap((message) => {
    const read = readMessage(location, { ...channel, slotFields }, message);
    if (!('report' in read) || !read.report.order) return [];
    const { order, externalId, fields = [] } = read.report;
    return {
      number: order.displayNumber ?? externalId,
      fields: fields.map(({ key, value }) => ({ key: nameOf([key]), value: nameOf([value]) })),
      type: order.type ?? 'DELIVERY',
      promisedAt: order.promisedAt ?? null,
      isDayOnly: order.isDayOnly ?? false,
      unusedDate: order.unusedDate ?? null,
    };
  });
  // One with a date that we could not use shows best what to pick.
  orders.sort((a, b) => Number(b.unusedDate !== null) - Number(a.unusedDate !== null));
  return { orders: orders.slice(0, PREVIEWED) };
}

/** Brings new settings to the channel's open orders, and to those that it has held back lately. */
export async function rereadOpenOrders({ app, location }: Scope, channelId: string): Promise<void> {
  const channel = await app.db.channel.findUnique({ where: { id: channelId } });
  if (!channel) return;
  const open = await app.db.order.findMany({
    where: { locationId: location.id, finishedAt: null, channelId },
    select: { externalId: true },
  });
  const messages = await app.db.channelMessage.findMany({
    where: {
      channelId,
      body: { not: '' },
      OR: [
        {
          status: 'applied',
          externalId: { in: open.flatMap(({ externalId }) => externalId ?? []) },
        },
        { status: 'held', at: { gt: new Date(+app.now() - DAY_MS) } },
      ],
    },
    select: { id: true, externalId: true },
    orderBy: { at: 'desc' },
  });
  const scope = channelScope(app, location, channel);
  for (const { id } of latestOfEach(messages)) {
    await processChannelMessage(scope, channel, id, ['applied', 'held']);
  }
}
