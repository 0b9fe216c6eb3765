import { setImmediate as nextTurn } from 'node:timers/promises';
import { countryOf, phoneKeyOf } from '@/lib/domain/phone-numbers';
import type { Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { problemOf } from '../../platform/http/problem-response';
import { refuse } from '../../platform/refusal';

// Copies of a customer's details that are not filed under an order. They are read a few at a time
// and outside the location's lock, so that moves carry on.

const BATCH_SIZE = 100;
const ERASED = refuse('not_found', 'This was done, and its reply has been erased since.');

export type OrderReference = Pick<Order, 'id' | 'externalId'>;

/** The shapes in which a stored reply can hold orders. */
interface StoredReply {
  id?: string;
  order?: { id: string };
  results?: { orderId: string }[];
  /** An import's preview. An order from our own export may go by its id. */
  orders?: { externalId: string }[];
}

export async function inBatches<T>(
  items: T[],
  size: number,
  work: (batch: T[]) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < items.length; start += size, await nextTurn()) {
    await work(items.slice(start, start + size));
  }
}

function withoutOrders(
  reply: StoredReply,
  ids: Set<string>,
  externalIds: Set<string | null>,
): object {
  if (ids.has(reply.order?.id ?? reply.id ?? '')) return ERASED;
  return {
    ...reply,
    results: reply.results?.map((result) =>
      ids.has(result.orderId)
        ? { orderId: result.orderId, ok: false, problem: problemOf(ERASED) }
        : result,
    ),
    orders: reply.orders?.filter(
      ({ externalId }) => !externalIds.has(externalId) && !ids.has(externalId),
    ),
  };
}

/** The record of each reply stays, so that a late retry still makes no second order. */
export async function eraseFromReplies(
  { app: { db }, location }: Scope,
  orders: OrderReference[],
  since?: Date,
): Promise<void> {
  const ids = new Set(orders.map(({ id }) => id));
  const externalIds = new Set(orders.map(({ externalId }) => externalId));
  const stored = await db.idempotencyRecord.findMany({
    where: { locationId: location.id, at: { gte: since } },
    select: { id: true },
  });
  await inBatches(stored, BATCH_SIZE, async (batch) => {
    const where = { id: { in: batch.map(({ id }) => id) } };
    for (const { id, outcome } of await db.idempotencyRecord.findMany({ where })) {
      // The others are empty, or sealed because they hold a credential.
      if (!outcome.startsWith('{')) continue;
      const erased = JSON.stringify(withoutOrders(JSON.parse(outcome), ids, externalIds));
      if (erased === outcome) continue;
      await db.idempotencyRecord.updateMany({ where: { id }, data: { outcome: erased } });
    }
  });
}

/** Read from the text, since a message that failed may not be JSON as a whole. */
function phonesIn(body: string): string[] {
  return body.match(/(?<="\w*phone\w*":\s*")[^"]+/gi) ?? [];
}

/** Channels' messages that never became an order, and give this very phone number. */
export async function eraseFromMessages(
  { app: { db }, location }: Scope,
  phoneKey: string,
): Promise<void> {
  const country = countryOf(location);
  const stored = await db.channelMessage.findMany({
    where: {
      channel: { locationId: location.id },
      status: { in: ['held', 'ignored', 'failed', 'too_old'] },
    },
    select: { id: true },
  });
  await inBatches(stored, BATCH_SIZE, async (batch) => {
    const messages = await db.channelMessage.findMany({
      where: { id: { in: batch.map(({ id }) => id) } },
    });
    const theirs = messages.filter(({ body }) =>
      phonesIn(body).some((phone) => phoneKeyOf(phone, country) === phoneKey),
    );
    await db.channelMessage.updateMany({
      where: { id: { in: theirs.map(({ id }) => id) } },
      data: { body: '', note: null },
    });
  });
}
