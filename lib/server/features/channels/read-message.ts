import { z } from 'zod';
import type { ChannelMessageDto } from '@/lib/api/channels';
import { newOrder } from '@/lib/api/order-input';
import type { Channel, ChannelMessage, Location } from '../../platform/db/client';
import { messageOf } from '../../platform/startup-error';
import type { Reading, Report } from './adapter';
import { adapterOf, seenMethodsOf, slotFieldsOf } from './adapters';
import { withOddLinesFitted } from './odd-lines';

export type Verdict = Pick<ChannelMessageDto, 'status'> & { note?: string; externalId?: string };

export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '');
}

/** What a stored message says, by the channel's settings. It changes nothing. */
export function readMessage(
  location: Location,
  channel: Channel,
  { topic, body, at }: Pick<ChannelMessage, 'topic' | 'body' | 'at'>,
): { report: Report } | Verdict {
  const reading: Reading = {
    location,
    receivedAt: at,
    slotFields: slotFieldsOf(channel),
    meaningOf: (wanted) => seenMethodsOf(channel).find(({ id }) => id === wanted)?.meaning ?? null,
  };
  let externalId: string | undefined;
  try {
    const json: unknown = JSON.parse(body.replace(/^\uFEFF/, ''), (_, value) =>
      typeof value === 'string' ? storable(value) : value,
    );
    const report = adapterOf(channel).read(topic, json, reading);
    if (typeof report === 'string') return { status: report };
    externalId = report.externalId;
    // A cancellation counts even if what is left of the order makes no sense.
    const order = report.order && newOrder.safeParse(withOddLinesFitted(report.order));
    if (order?.error && report.status !== 'CANCELLED' && report.status !== 'held')
      throw order.error;
    return { report: { ...report, order: order?.data } };
  } catch (error) {
    return {
      status: 'failed',
      externalId,
      note: storable(error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)),
    };
  }
}
