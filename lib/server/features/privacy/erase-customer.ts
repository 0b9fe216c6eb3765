import type { Erasure } from '@/lib/api/reports';
import type { Change, Scope } from '../../platform/context';
import type { Order, Prisma } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { wasAnswered } from '../../platform/write/once';
import { reindexLocation } from '../orders/reindex-orders';
import {
  eraseFromMessages,
  eraseFromReplies,
  inBatches,
  type OrderReference,
} from './erase-copies';
import { eraseOrder } from './erase-order';

/** A batch holds the location's lock, so it is kept short enough that a move hardly notices. */
const BATCH_SIZE = 2;

/** A customer is known by their phone number, or without one by the name and address together. */
function ordersOfCustomer({
  id,
  locationId,
  phoneKey,
  customerName,
  addressText,
}: Order): Prisma.OrderWhereInput {
  if (phoneKey) return { locationId, phoneKey };
  return customerName && addressText ? { locationId, phoneKey, customerName, addressText } : { id };
}

/** Erases those that are still finished, and counts them. */
async function eraseFinished(change: Change, orders: OrderReference[]): Promise<number> {
  const rows = await change.tx.order.findMany({
    where: { id: { in: orders.map(({ id }) => id) } },
  });
  const due = rows.filter(({ finishedAt, erasedAt }) => finishedAt && !erasedAt);
  for (const row of due) await eraseOrder(change, row);
  return due.length;
}

/** Works in batches. The named order goes last, so that an erasure which is cut off can be sent again. */
export async function eraseCustomer(scope: Scope, orderId: string): Outcome<Erasure> {
  const { app, location } = scope;
  await reindexLocation(app, location);
  const named = await app.db.order.findUnique({ where: { id: orderId, locationId: location.id } });
  // A repeat is given its first reply by the write path, and must not erase newer orders.
  if (!named || (await wasAnswered(app, scope.retry))) {
    return changeLocation(scope, async () => notFound('order'));
  }

  const startedAt = app.now();
  const theirs = await app.db.order.findMany({
    where: ordersOfCustomer(named),
    select: { id: true, externalId: true, finishedAt: true },
  });
  const finished = theirs.filter(({ finishedAt }) => finishedAt);
  await eraseFromReplies(scope, finished);
  if (named.phoneKey) await eraseFromMessages(scope, named.phoneKey);

  let erased = 0;
  await inBatches(
    finished.filter(({ id }) => id !== orderId),
    BATCH_SIZE,
    (batch) =>
      changeLocation({ ...scope, retry: undefined }, async (change) => {
        erased += await eraseFinished(change, batch);
      }),
  );
  const erasure = await changeLocation(scope, async (change) => ({
    erased: erased + (await eraseFinished(change, [named])),
    open: theirs.length - finished.length,
  }));
  // Replies that were given while the batches ran.
  await eraseFromReplies(scope, finished, startedAt);
  return erasure;
}
