import { isToCook, linesAt } from '@/lib/domain/tickets';
import type { Change, Scope } from '../../platform/context';
import { enqueue } from '../../platform/jobs/enqueue';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import type { OrderNews } from '../orders/publish-order';
import { paperTicketOf, slipFor } from './slips';

/** A job with this payload prints only what is news to its printer. Any other was asked for by hand. */
export const AUTO_PRINT = 'auto';
/** A job with this payload has no order, and prints the test page. */
export const TEST_PRINT = 'test';

async function queuePrint(
  change: Change,
  orderId: string,
  printerId: string,
  payload = '',
): Promise<void> {
  const key = { orderId, printerId };
  await change.tx.printout.upsert({ where: { orderId_printerId: key }, create: key, update: key });
  await enqueue(change, { kind: 'print', targetId: printerId, lane: printerId, orderId, payload });
}

export function printOrder(scope: Scope, orderId: string, printerId: string): Outcome<null> {
  return changeLocation(scope, async (change) => {
    const locationId = scope.location.id;
    if (!(await change.tx.order.count({ where: { id: orderId, locationId } })))
      return notFound('order');
    if (!(await change.tx.printer.count({ where: { id: printerId, locationId } })))
      return notFound('printer');
    await queuePrint(change, orderId, printerId);
    return null;
  });
}

export function printTestPage(scope: Scope, id: string): Outcome<null> {
  return changeLocation(scope, async (change) => {
    if (!(await change.tx.printer.count({ where: { id, locationId: scope.location.id } })))
      return notFound('printer');
    await enqueue(change, { kind: 'print', targetId: id, lane: id, payload: TEST_PRINT });
    return null;
  });
}

/** The update locks the job, so it cannot start until this change is there for it to read. */
async function joinWaitingPrint(
  { tx }: Change,
  orderId: string,
  printerId: string,
): Promise<boolean> {
  const { count } = await tx.job.updateMany({
    where: { orderId, targetId: printerId, payload: AUTO_PRINT, status: 'pending', attempts: 0 },
    data: { attempts: 0 },
  });
  return count > 0;
}

/** Queues a ticket where an order has just reached the cooks, and a slip wherever its paper is out of date. */
export async function queueAutoPrints(change: Change, { before, order }: OrderNews): Promise<void> {
  const isNewsAt = (station: string | null): boolean =>
    before
      ? slipFor(order, station, paperTicketOf(before, station)).heading !== null
      : order.status !== 'RECEIVED';
  if (!isNewsAt(null)) return;
  const printers = await change.tx.printer.findMany({
    where: { locationId: change.location.id },
    include: { printouts: { where: { orderId: order.id }, select: { orderId: true } } },
  });
  for (const { id, station, isAuto, printouts } of printers) {
    const hasWork = isAuto && linesAt(order, station).some((line) => isToCook(order, line));
    if (!(hasWork || printouts.length > 0) || !isNewsAt(station)) continue;
    if (!(await joinWaitingPrint(change, order.id, id)))
      await queuePrint(change, order.id, id, AUTO_PRINT);
  }
}
