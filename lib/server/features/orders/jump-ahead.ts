import { hasFailure, NO_FAILURE } from '@/lib/domain/failed-delivery';
import { statusSince, stepsUpTo } from '@/lib/domain/moves';
import { isFinished, isInProgress, type OrderStatus } from '@/lib/domain/order-status';
import { MINUTE_MS } from '@/lib/domain/time';
import type { App, Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { systemScope } from '../../platform/write/scope';
import { cashCarrierOf } from './carrier';
import { changeOrder, saveOrder } from './change-order';
import { toOrderDto } from './order-view';
import { moveEntry } from './undo-point';

interface Circumstances {
  reason?: string;
  /** Nobody saw it happen, so reports must not time it. */
  isImplied?: true;
}

/** Records a fact from outside. It may skip steps, but never goes back or revives an order. */
export async function jumpAhead(
  change: Change,
  row: Order,
  reported: OrderStatus,
  { reason, isImplied }: Circumstances,
): Promise<Order> {
  const added = stepsUpTo(row, reported, change.now.toISOString()).map((step) => ({
    isImplied,
    ...step,
  }));
  const to = added.at(-1)?.status;
  // A rider's word that it was not delivered outweighs a shop's that it is out or complete.
  if (!to || (hasFailure(row) && to !== 'CANCELLED')) return row;
  const cancelReason = to === 'CANCELLED' ? (reason ?? change.actor.name) : null;
  const alert = cancelReason && isInProgress(row.status) ? 'CANCELLED' : null;
  return saveOrder(
    change,
    row,
    {
      status: to,
      steps: [...toOrderDto(row).steps, ...added],
      rank: null,
      ...NO_FAILURE,
      ...(await cashCarrierOf(change, row, to)),
      releaseAt: null,
      courierName:
        to === 'PICKED_UP' && !row.riderId ? (row.courierName ?? change.actor.name) : undefined,
      ...(isFinished(to) && {
        finishedAt: change.now,
        cancelReason,
        alert,
        alertNote: alert && cancelReason,
      }),
    },
    {
      ...moveEntry(row, to),
      reason: cancelReason,
      fields:
        added
          .slice(0, -1)
          .map(({ status }) => status)
          .join(',') || null,
    },
  );
}

/** A partner's courier never tells us of the delivery, so after a while it is taken as done. */
export async function finishPartnerOrders(app: App): Promise<void> {
  for (const location of await app.db.location.findMany({ where: { courierMinutes: { gt: 0 } } })) {
    const out = await app.db.order.findMany({
      // If a person has undone its delivery, the order is theirs to finish.
      where: {
        locationId: location.id,
        finishedAt: null,
        status: 'PICKED_UP',
        courierName: { not: null },
        ...NO_FAILURE,
        history: { none: { type: 'undone', from: 'DELIVERED' } },
      },
    });
    const isDue = (row: Order): boolean =>
      row.status === 'PICKED_UP' &&
      row.courierName !== null &&
      +app.now() - statusSince(toOrderDto(row)) >= location.courierMinutes * MINUTE_MS;
    for (const { id } of out.filter(isDue)) {
      await changeOrder(systemScope(app, location), id, async (change, row) =>
        isDue(row) ? jumpAhead(change, row, 'DELIVERED', { isImplied: true }) : row,
      );
    }
  }
}
