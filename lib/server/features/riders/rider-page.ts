import { orderFor } from '@/lib/api/audiences';
import { riderStop, type RiderPage, type RiderReport } from '@/lib/api/rider-page';
import { statusSince } from '@/lib/domain/moves';
import { compareStops } from '@/lib/domain/runs';
import { isAheadOfKitchen } from '@/lib/domain/tickets';
import { HOUR_MS } from '@/lib/domain/time';
import type { Change, Scope } from '../../platform/context';
import type { Order, Rider } from '../../platform/db/client';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { floatsOf } from '../cash/floats';
import { cashHeldBy } from '../cash/held-cash';
import { markBack, reportUndelivered } from '../dispatch/failed-delivery';
import { openStopsOf } from '../orders/carrier';
import { staleStatus } from '../orders/change-order';
import { applyMove } from '../orders/move-order';
import { toOrderDto } from '../orders/order-view';
import { applyUndo } from '../orders/undo-move';
import { deliverAtDoor, tipRefusal } from '../proof/deliver-at-door';
import { riderProofsOf, servePhoto } from '../proof/read-proof';
import { withLinks } from './rider-view';
import { noticeDisagreement } from './late-reports';

const FINISHED_SHOWN_MS = HOUR_MS;

export async function getRiderPage(scope: Scope, rider: Rider): Promise<RiderPage> {
  const { app, location } = scope;
  const now = app.now();
  const open = await openStopsOf(app.db, rider);
  const finished = await app.db.order.findMany({
    where: { locationId: location.id, finishedAt: { gt: new Date(+now - FINISHED_SHOWN_MS) } },
    orderBy: { finishedAt: 'desc' },
  });
  const own = finished.filter(
    ({ id, riderId }) => riderId === rider.id && !open.some((stop) => stop.id === id),
  );
  return {
    serverTime: now.toISOString(),
    id: rider.id,
    name: rider.name,
    isOnShift: rider.isOnShift,
    trackerUrl: withLinks(scope, rider).trackerUrl,
    restaurant: { name: location.name, timeZone: location.timeZone },
    isDoorPhotoRequired: location.isDoorPhotoRequired,
    proofs: await riderProofsOf(
      app,
      own.map(({ id }) => id),
    ),
    // Parsing leaves only the fields that a rider needs.
    stops: [...open.map(toOrderDto).sort(compareStops), ...own.map(toOrderDto)].map((order) =>
      riderStop.parse({ ...order, isWaitingForKitchen: isAheadOfKitchen(order, 'PICKED_UP') }),
    ),
    cash: await cashHeldBy(scope, [rider.id]),
    floats: await floatsOf(app.db, rider),
  };
}

function takeStep(change: Change, row: Order, report: RiderReport): Outcome<Order> {
  const { step, note } = report;
  switch (step) {
    case 'picked_up':
      return applyMove(change, row, { from: 'READY', to: 'PICKED_UP' });
    case 'delivered':
      return deliverAtDoor(change, row, report);
    case 'undelivered':
      return reportUndelivered(change, row, note);
    case 'brought_back':
      return markBack(change, row);
    case 'undo_pick_up':
      return applyUndo(change, row, { from: 'PICKED_UP' });
    case 'undo_delivery':
      return applyUndo(change, row, { from: 'DELIVERED' });
  }
}

export async function reportStep(
  scope: Scope,
  rider: Rider,
  orderId: string,
  report: RiderReport,
): Outcome<null> {
  const reply = await changeLocation(scope, async (change) => {
    const row = await change.tx.order.findUnique({ where: { id: orderId, riderId: rider.id } });
    const isLongOver = row?.finishedAt && +change.now - +row.finishedAt > FINISHED_SHOWN_MS;
    if (!row || isLongOver) return refuse('not_found', 'This order is not yours, or no longer.');

    // A tap that waited for signal keeps its own time, as far as that is possible.
    const tappedMs = Date.parse(report.at ?? '') || +change.now;
    const sinceMs = statusSince(toOrderDto(row));
    const now = new Date(Math.min(Math.max(tappedMs, sinceMs), +change.now));
    // An undo that was tapped before the latest step was meant for an earlier one.
    const isOutdated = report.step.startsWith('undo_') && tappedMs < sinceMs;
    const outcome = isOutdated
      ? staleStatus(change, row)
      : await change.attempt(() => takeStep({ ...change, now }, row, report));
    await noticeDisagreement(change, row, report);
    // Wrapped, because a bare refusal would roll back a notice, or the delivery of a refused tip.
    if (!isRefusal(outcome)) return { refusal: tipRefusal(row, report) };
    return { refusal: { ...outcome, order: outcome.order && orderFor('rider', outcome.order) } };
  });
  // The stored reply to a tap that an earlier version answered is null.
  return isRefusal(reply) ? reply : (reply?.refusal ?? null);
}

/** A rider sees a photo for as long as its order is on their page. */
export function getRiderPhoto(scope: Scope, rider: Rider, id: string): Outcome<Response> {
  const finishedAt = { gt: new Date(+scope.app.now() - FINISHED_SHOWN_MS) };
  return servePhoto(scope, { id, riderId: rider.id, finishedAt });
}
