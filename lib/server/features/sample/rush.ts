import type { LocationDto } from '@/lib/api/location';
import { statusSince } from '@/lib/domain/moves';
import type { OrderStatus } from '@/lib/domain/order-status';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { App, Change, Scope } from '../../platform/context';
import { refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { saveLocation } from '../locations/save-location';
import { insertOrder } from '../orders/create-order';
import { toOrderDto } from '../orders/order-view';
import { seededRandom } from './random';
import { sampleOrder } from './sample-order';
import { sampleScope, takeNextStep } from './sample-staff';
import { distanceKm, pointOf } from '@/lib/domain/geo';
import type { Order, Rider } from '../../platform/db/client';
import { assignDueRuns } from '../dispatch/assign-due-runs';

export const RUSH_TICK_MS = 2 * SECOND_MS;
const RUSH_LENGTH_MS = 15 * MINUTE_MS;
const ARRIVAL_GAP_MS = 9 * SECOND_MS;
const AT_THE_DOOR_KM = 0.1;

/** How long the simulated staff leave an order, which is also the newcomer's chance to move it. */
const DWELL_SECONDS: Partial<Record<OrderStatus, number>> = {
  RECEIVED: 16,
  CONFIRMED: 20,
  PREPARING: 30,
  READY: 18,
  PICKED_UP: 240,
};

export function notASample(): Refusal {
  return refuse('not_a_sample', 'This is possible only in the sample restaurant.');
}

export function switchRush(scope: Scope, isOn: boolean): Outcome<LocationDto> {
  return changeLocation(scope, async (change) => {
    if (change.location.sampleLanguage === null) return notASample();
    return saveLocation(change, {
      rushUntil: isOn ? new Date(+change.now + RUSH_LENGTH_MS) : null,
    });
  });
}

function isIn({ app, location }: Change, rider: Rider): boolean {
  const [position, restaurant] = [app.positions.of(rider), pointOf(location)];
  return !position || !restaurant || distanceKm(position, restaurant) < AT_THE_DOOR_KM;
}

async function playTick(change: Change): Promise<unknown> {
  const { tx, location, now } = change;
  if (!location.rushUntil) return null;
  if (location.rushUntil <= now) return saveLocation(change, { rushUntil: null });

  const random = seededRandom(+now);
  const open = await tx.order.findMany({ where: { locationId: location.id, finishedAt: null } });
  const due = open.filter(
    (row) =>
      !row.releaseAt &&
      +now - statusSince(toOrderDto(row)) > (DWELL_SECONDS[row.status] ?? 0) * SECOND_MS,
  );
  const riders = await tx.rider.findMany({ where: { locationId: location.id, isOnShift: true } });
  const waitsForRider = ({ status, type, courierName }: Order): boolean =>
    status === 'READY' && type === 'DELIVERY' && !courierName && riders.length > 0;
  for (const row of due) {
    if (!waitsForRider(row) && random.chance(0.25)) await takeNextStep(change, row, random);
  }
  for (const rider of riders) {
    const run = open.filter(({ riderId, releaseAt }) => riderId === rider.id && !releaseAt);
    const isLoaded = run.every(waitsForRider) && run.some((row) => due.includes(row));
    if (isLoaded && isIn(change, rider))
      for (const row of run) await takeNextStep(change, row, random);
  }
  const isQuiet = open.every((row) => +now - +row.placedAt > ARRIVAL_GAP_MS);
  return isQuiet ? insertOrder(change, sampleOrder(location, random)) : null;
}

export async function advanceRushes(app: App): Promise<void> {
  const locations = await app.db.location.findMany({ where: { rushUntil: { not: null } } });
  for (const location of locations) {
    const scope = sampleScope(app, location);
    // The simulated staff accept each run that the planner suggests.
    await assignDueRuns(scope);
    await changeLocation(scope, playTick);
  }
}
