import type { NewRider, RiderDto, RiderEdit, RiderWithLinks } from '@/lib/api/riders';
import { isOutForDelivery } from '@/lib/domain/runs';
import type { Change, Scope } from '../../platform/context';
import type { Prisma, Rider } from '../../platform/db/client';
import { newId, newToken } from '../../platform/ids';
import { isRefusal, notFound, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { giveOrder } from '../dispatch/assign-rider';
import { openStopsOf } from '../orders/carrier';
import { NO_POSITION } from './position-buffer';
import { toRiderDto, withLinks } from './rider-view';

const newTokens = (): Pick<Rider, 'linkToken' | 'trackerToken'> => ({
  linkToken: newToken(),
  trackerToken: newToken(),
});

/** The log keeps no positions, so an event's is always null. */
function published({ publish }: Change, row: Rider): Rider {
  publish({ type: 'rider', data: toRiderDto(row, null) });
  return row;
}

function changeRider<T>(
  scope: Scope,
  id: string,
  work: (change: Change, row: Rider) => Outcome<T>,
  isSecret = false,
): Outcome<T> {
  return changeLocation(
    scope,
    async (change) => {
      const row = await change.tx.rider.findUnique({
        where: { id, locationId: scope.location.id, removedAt: null },
      });
      return row ? work(change, row) : notFound('rider');
    },
    { isSecret },
  );
}

/** Ending a shift hands back the stops not yet picked up, and forgets the position. */
async function saveRider(
  change: Change,
  row: Rider,
  data: Prisma.RiderUpdateInput,
): Outcome<Rider> {
  const isLeaving = data.isOnShift === false;
  const stops = isLeaving ? await openStopsOf(change.tx, row) : [];
  if (stops.some(isOutForDelivery)) {
    return refuse(
      'rider_busy',
      `${row.name} is out with an order. Finish it or give it to someone else.`,
    );
  }
  for (const stop of stops) await giveOrder(change, stop, null);
  if (isLeaving) change.app.positions.drop(row.id);
  return published(
    change,
    await change.tx.rider.update({
      where: { id: row.id },
      data: { ...data, ...(isLeaving && NO_POSITION) },
    }),
  );
}

export async function listRiders({ app, location }: Scope): Promise<RiderDto[]> {
  const rows = await app.db.rider.findMany({
    where: { locationId: location.id, removedAt: null },
    orderBy: [{ createdAt: 'asc' }, { name: 'asc' }],
  });
  return rows.map((row) => toRiderDto(row, app.positions.of(row)));
}

export async function getRider(scope: Scope, id: string): Outcome<RiderWithLinks> {
  const row = await scope.app.db.rider.findUnique({
    where: { id, locationId: scope.location.id, removedAt: null },
  });
  return row ? withLinks(scope, row) : notFound('rider');
}

export async function insertRider(change: Change, input: NewRider): Promise<Rider> {
  const data = {
    ...input,
    ...newTokens(),
    id: newId(),
    locationId: change.location.id,
    isOnShift: true,
    createdAt: change.now,
  };
  return published(change, await change.tx.rider.create({ data }));
}

export function addRider(scope: Scope, input: NewRider): Outcome<RiderWithLinks> {
  return changeLocation(
    scope,
    async (change) => withLinks(scope, await insertRider(change, input)),
    { isSecret: true },
  );
}

export function editRider(scope: Scope, id: string, edit: RiderEdit): Outcome<RiderDto> {
  return changeRider(scope, id, async (change, row) => {
    const saved = await saveRider(change, row, edit);
    return isRefusal(saved) ? saved : toRiderDto(saved, scope.app.positions.of(saved));
  });
}

export function replaceLinks(scope: Scope, id: string): Outcome<RiderWithLinks> {
  return changeRider(
    scope,
    id,
    async ({ tx }) => withLinks(scope, await tx.rider.update({ where: { id }, data: newTokens() })),
    true,
  );
}

/** The row stays, for the orders that name it and any cash still owed. */
export function removeRider(scope: Scope, id: string): Outcome<null> {
  return changeRider(scope, id, async (change, row) => {
    const saved = await saveRider(change, row, {
      isOnShift: false,
      phone: null,
      removedAt: change.now,
    });
    return isRefusal(saved) ? saved : null;
  });
}
