import { isDeepStrictEqual } from 'node:util';
import type { Run } from '@/lib/domain/dispatch/situation';
import { compareStops, isOutForDelivery } from '@/lib/domain/runs';
import type { App, Change, Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { isRefusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { findAvailableRider, openStopsOf } from '../orders/carrier';
import { currentPlan, type Outlook } from '../planning/current-plan';
import type { OpenOrder } from '../planning/open-orders';
import { giveOrder } from './assign-rider';

/** All that a decision about an order rested on. */
function standingOf(order: Order | OpenOrder): unknown[] {
  const { id, status, type, riderId, courierName, isLeftToStaff, promisedAt, addressLat } = order;
  return [id, status, type, riderId, courierName, isLeftToStaff, +promisedAt, addressLat];
}

/**
 * Gives a run to its rider, unless a person or another server has touched its orders or its rider
 * since the plan was made. The next plan then decides.
 */
async function assignRun(change: Change, { open }: Outlook, run: Run): Promise<void> {
  const rider = await findAvailableRider(change, run.riderId);
  if (isRefusal(rider)) return;
  const theirs = (await openStopsOf(change.tx, rider)).filter(({ releaseAt }) => !releaseAt);
  const others = await change.tx.order.findMany({
    where: { id: { in: run.orderIds.filter((id) => !theirs.some((stop) => stop.id === id)) } },
  });
  const rows = [...theirs, ...others];
  const seen = open.filter(
    ({ id, riderId, releaseAt }) =>
      (riderId === rider.id && !releaseAt) || run.orderIds.includes(id),
  );
  const standings = (orders: (Order | OpenOrder)[]): unknown =>
    orders.toSorted(compareStops).map(standingOf);
  if (!isDeepStrictEqual(standings(rows), standings(seen))) return;

  const first =
    Math.max(0, ...theirs.filter(isOutForDelivery).map(({ stopNumber }) => stopNumber ?? 0)) + 1;
  for (const [index, id] of run.orderIds.entries()) {
    const row = rows.find((each) => each.id === id);
    if (row) await giveOrder(change, row, rider, { stopNumber: first + index });
  }
}

export async function assignDueRuns(scope: Scope): Promise<void> {
  const { app, location } = scope;
  const outlook = await currentPlan(app, location);
  const unassigned = new Set(outlook.situation.orders.map(({ id }) => id));
  const due = outlook.plan.runs.filter(
    ({ isDue, orderIds }) => isDue && orderIds.some((id) => unassigned.has(id)),
  );
  if (due.length === 0) return;
  await changeLocation(scope, async (change) => {
    const { dispatchMode, maxStops } = change.location;
    if (dispatchMode !== location.dispatchMode || maxStops !== outlook.situation.maxStops) return;
    for (const run of due) await assignRun(change, outlook, run);
  });
}

export async function dispatchAutomatically(app: App): Promise<void> {
  const locations = await app.db.location.findMany({
    where: { dispatchMode: 'AUTO', riders: { some: { isOnShift: true } } },
  });
  for (const location of locations) await assignDueRuns(systemScope(app, location));
}
