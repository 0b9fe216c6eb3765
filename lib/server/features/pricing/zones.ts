import { MAX_ZONES } from '@/lib/api/limits';
import type { NewZone } from '@/lib/api/zones';
import { asWrittenIn } from '@/lib/domain/money';
import type { Zone } from '@/lib/domain/zones';
import type { Change, Scope } from '../../platform/context';
import type { Zone as ZoneRow } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import { invalid, notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

type Area = Required<Pick<NewZone, 'radiusKm' | 'polygon' | 'postcodes'>>;

function toZone(row: ZoneRow, currency: string): Zone {
  const written = (amount: bigint): number => asWrittenIn(Number(amount), row.writtenIn, currency);
  return {
    id: row.id,
    name: row.name,
    fee: written(row.fee),
    minimum: written(row.minimum),
    ...(row.area as Area),
  };
}

function columnsOf({ location }: Change, input: NewZone) {
  const { name, fee, minimum, radiusKm = null, polygon = null, postcodes = null } = input;
  const area: Area = { radiusKm, polygon, postcodes };
  return { name, fee, minimum: minimum ?? 0, writtenIn: location.currency, area };
}

export async function listZones(
  { app, location }: Scope,
  currency = location.currency,
): Promise<Zone[]> {
  const rows = await app.db.zone.findMany({ where: { locationId: location.id } });
  return rows
    .map((row) => toZone(row, currency))
    .sort((a, b) => a.fee - b.fee || a.name.localeCompare(b.name));
}

export async function insertZone(change: Change, input: NewZone): Outcome<Zone> {
  const { tx, location } = change;
  const locationId = location.id;
  if ((await tx.zone.count({ where: { locationId } })) >= MAX_ZONES) {
    return invalid('name', `A location can have at most ${MAX_ZONES} zones`);
  }
  const data = { id: newId(), locationId, ...columnsOf(change, input) };
  return toZone(await tx.zone.create({ data }), location.currency);
}

export function addZone(scope: Scope, input: NewZone): Outcome<Zone> {
  return changeTopic(scope, 'zones', (change) => insertZone(change, input));
}

/** Orders already taken keep their fee. */
export function replaceZone(scope: Scope, id: string, input: NewZone): Outcome<Zone> {
  return changeTopic(scope, 'zones', async (change) => {
    const { tx, location } = change;
    const [row] = await tx.zone.updateManyAndReturn({
      where: { id, locationId: location.id },
      data: columnsOf(change, input),
    });
    return row ? toZone(row, location.currency) : notFound('zone');
  });
}

export function removeZone(scope: Scope, id: string): Outcome<null> {
  return changeTopic(scope, 'zones', async ({ tx, location }) => {
    const { count } = await tx.zone.deleteMany({ where: { id, locationId: location.id } });
    return count === 0 ? notFound('zone') : null;
  });
}
