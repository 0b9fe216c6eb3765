import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Erasure } from '@/lib/api/reports';
import { DAY_MS } from '@/lib/domain/time';
import type { App } from '../app';
import type { Order } from '../db/client';
import { REPLIES_KEPT_MS } from '../jobs/tidy-up';
import { findOrder } from '../orders/change-order';
import { isRefusal, refuse, type Outcome } from '../refusal';
import { changeLocation, type Change } from '../write/change-location';
import { systemScope, type Scope } from '../write/scope';
import { eraseOrder } from './erase-order';

const BATCH_SIZE = 10;
/** So that a first run over years of orders is spread out, and never holds up a shutdown. */
const BATCHES_PER_RUN = 100;

/** Copies that are not filed under an order: stored replies, and deliveries that never became one. */
async function eraseLooseCopies({ tx, location, now }: Change, rows: Order[]): Promise<void> {
  const details = new Set(
    rows.flatMap(({ customerPhone, customerName, addressText }) =>
      [customerPhone, customerName, addressText].flatMap((text) =>
        text && text.length > 5 ? JSON.stringify(text).slice(1, -1) : [],
      ),
    ),
  );
  // The record stays, so that a late retry still makes no second order.
  const outcome = JSON.stringify(
    refuse('not_found', 'This was done, and its reply has been erased since.'),
  );
  const recent = rows
    .filter(({ finishedAt }) => +now - Number(finishedAt) < REPLIES_KEPT_MS)
    .map(({ id }) => id);
  for (const contains of [...recent, ...details]) {
    await tx.idempotencyRecord.updateMany({
      where: { locationId: location.id, outcome: { contains } },
      data: { outcome },
    });
  }
  const phones = new Set(
    rows.flatMap(({ phoneKey, customerPhone }) => (phoneKey && customerPhone) || []),
  );
  for (const contains of phones) {
    await tx.delivery.updateMany({
      where: {
        channel: { locationId: location.id },
        status: { in: ['held', 'ignored', 'failed'] },
        body: { contains },
      },
      data: { body: '', note: null },
    });
  }
}

/** A customer is known by their phone number, or without one by the name and address together. */
export function eraseCustomer(scope: Scope, orderId: string): Outcome<Erasure> {
  return changeLocation(scope, async (change) => {
    const row = await findOrder(change, orderId);
    if (isRefusal(row)) return row;
    const { phoneKey, customerName, addressText, locationId } = row;
    const same = phoneKey
      ? { phoneKey }
      : customerName && addressText
        ? { phoneKey: null, customerName, addressText }
        : { id: orderId };
    const theirs = await change.tx.order.findMany({ where: { locationId, ...same } });
    const finished = theirs.filter(({ finishedAt, erasedAt }) => finishedAt && !erasedAt);
    for (const order of finished) await eraseOrder(change, order);
    await eraseLooseCopies(change, finished);
    return { erased: finished.length, open: theirs.filter(({ finishedAt }) => !finishedAt).length };
  });
}

/** The shortest retention outlasts stored replies and deliveries, so those need no search here. */
export async function applyRetention(app: App): Promise<void> {
  for (const location of await app.db.location.findMany({
    where: { retentionDays: { not: null } },
  })) {
    const old = { lt: new Date(+app.now() - Number(location.retentionDays) * DAY_MS) };
    await app.db.delivery.deleteMany({
      where: { status: 'failed', at: old, channel: { locationId: location.id } },
    });
    for (
      let batch = 0, isDone = false;
      batch < BATCHES_PER_RUN && !isDone;
      batch++, await nextTurn()
    ) {
      const erased = await changeLocation(systemScope(app, location), async (change) => {
        const rows = await change.tx.order.findMany({
          where: { erasedAt: null, locationId: location.id, placedAt: old, finishedAt: old },
          orderBy: { placedAt: 'asc' },
          take: BATCH_SIZE,
        });
        for (const row of rows) await eraseOrder(change, row);
        return rows.length;
      });
      isDone = erased !== BATCH_SIZE;
    }
  }
}
