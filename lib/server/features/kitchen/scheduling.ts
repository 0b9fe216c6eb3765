import type { BusyMode, LocationDto } from '@/lib/api/location';
import type { OrderDto } from '@/lib/api/order';
import type { Rescheduling } from '@/lib/api/order-input';
import { MINUTE_MS } from '@/lib/domain/time';
import type { App, Scope } from '../../platform/context';
import type { Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { saveLocation } from '../locations/save-location';
import { changeOrder, conflict, saveOrder } from '../orders/change-order';
import { applyEdit } from '../orders/edit-order';

/** Goes by the times that were seen and not by the version, so a cook's step is no conflict. */
export function reschedule(
  scope: Scope,
  id: string,
  { from, to }: Rescheduling,
): Outcome<OrderDto> {
  return changeOrder(scope, id, async (change, row) =>
    +row.promisedAt === Date.parse(from.promisedAt) && row.prepMinutes === from.prepMinutes
      ? applyEdit(change, row, to)
      : conflict(scope, row, 'stale', `Order ${row.displayNumber} has been rescheduled meanwhile.`),
  );
}

export function setBusy(
  scope: Scope,
  { extraMinutes, forMinutes }: BusyMode,
): Outcome<LocationDto> {
  return changeLocation(scope, (change) =>
    saveLocation(change, {
      busyMinutes: extraMinutes,
      busyUntil: extraMinutes > 0 ? new Date(+change.now + forMinutes * MINUTE_MS) : null,
    }),
  );
}

/** Hands scheduled orders to the cooks when their time comes. */
export async function releaseDueOrders(app: App): Promise<void> {
  const due = await app.db.order.findMany({
    where: { releaseAt: { lte: app.now() } },
    select: { id: true, location: true },
    // Without an order of its own, Prisma sorts by id, and SQLite then reads every order.
    orderBy: { releaseAt: 'asc' },
    take: 100,
  });
  for (const { id, location } of due) {
    await changeOrder(systemScope(app, location), id, async (change, row) =>
      row.releaseAt && row.releaseAt <= change.now
        ? saveOrder(change, row, { releaseAt: null }, null)
        : row,
    );
  }
}
