import type { FloatChangeDto, NewFloat, RiderFloat } from '@/lib/api/cash';
import type { RiderPage } from '@/lib/api/rider-page';
import { businessDayOf } from '@/lib/domain/business-day';
import { sumOf } from '@/lib/domain/takings';
import type { Scope } from '../../platform/context';
import type { FloatChange, Location, Rider, Tx } from '../../platform/db/client';
import { newSortableId } from '../../platform/ids';
import { notFound, refuse, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

// A float is kept as its changes. So a settlement that is taken back adds its float to any that
// the rider has been given since, and neither is lost.

export function toFloatChangeDto(row: FloatChange): FloatChangeDto {
  const { id, actor, riderId, riderName, currency } = row;
  const [amount, balance] = [Number(row.amount), Number(row.balance)];
  return { id, at: row.at.toISOString(), actor, riderId, riderName, currency, amount, balance };
}

export function openFloatChanges(
  db: Tx,
  locationId: string,
  only?: { riderId: string; currency?: string },
): Promise<FloatChange[]> {
  return db.floatChange.findMany({
    where: { locationId, settlementId: null, ...only },
    orderBy: [{ at: 'asc' }, { id: 'asc' }],
  });
}

export function floatIn(changes: FloatChange[]): number {
  return sumOf(changes, ({ amount }) => Number(amount));
}

export async function floatsOf(db: Tx, rider: Rider): Promise<RiderPage['floats']> {
  const changes = await openFloatChanges(db, rider.locationId, { riderId: rider.id });
  return [...new Set(changes.map(({ currency }) => currency))]
    .map((currency) => ({
      currency,
      amount: floatIn(changes.filter((change) => change.currency === currency)),
    }))
    .filter(({ amount }) => amount !== 0);
}

function findRider(db: Tx, location: Location, id: string): Promise<Rider | null> {
  return db.rider.findUnique({ where: { id, locationId: location.id, removedAt: null } });
}

async function lastUsed(db: Tx, location: Location, riderId?: string): Promise<number | null> {
  const latest = await db.floatChange.findFirst({
    where: { locationId: location.id, currency: location.currency, riderId, balance: { gt: 0 } },
    orderBy: [{ businessDay: 'desc' }, { at: 'desc' }, { id: 'desc' }],
  });
  return latest && Number(latest.balance);
}

export async function getFloat({ app, location }: Scope, riderId: string): Outcome<RiderFloat> {
  const { db } = app;
  const { currency } = location;
  if (!(await findRider(db, location, riderId))) return notFound('rider');
  const changes = await openFloatChanges(db, location.id, { riderId, currency });
  return {
    currency,
    amount: floatIn(changes),
    lastUsed: (await lastUsed(db, location, riderId)) ?? (await lastUsed(db, location)),
    changes: changes.map(toFloatChangeDto),
  };
}

export function setFloat(scope: Scope, riderId: string, { amount, from }: NewFloat): Outcome<null> {
  return changeTopic(scope, 'cash', async ({ tx, location, actor, now }) => {
    const rider = await findRider(tx, location, riderId);
    if (!rider) return notFound('rider');
    const { currency } = location;
    const held = floatIn(await openFloatChanges(tx, location.id, { riderId, currency }));
    if ((from ?? held) !== held) return refuse('stale', `${rider.name}’s float is now ${held}.`);
    if (amount === held) return null;
    await tx.floatChange.create({
      data: {
        id: newSortableId(),
        locationId: location.id,
        businessDay: businessDayOf(now, location),
        at: now,
        actor: actor.name,
        riderId,
        riderName: rider.name,
        currency,
        amount: amount - held,
        balance: amount,
      },
    });
    return null;
  });
}
