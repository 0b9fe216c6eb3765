import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { App } from '../../platform/context';
import type { Order } from '../../platform/db/client';

/** Dates and the other JSON columns are left out, as each engine would spell them differently. */
export type Packable =
  'items' | { [Key in keyof Order]: Order[Key] extends Scalar ? Key : never }[keyof Order];
type Scalar = string | number | bigint | boolean | null;

/** As JSON has it. SQLite gives a boolean as 0 or 1. */
type Plain<T> = T extends bigint ? number : T extends boolean ? boolean | number : T;
export type PackedOrder<Column extends Packable> = { [Key in Column]: Plain<Order[Key]> };

function postgresQuery(columns: readonly string[]): string {
  return `SELECT coalesce(json_agg(packed), '[]')::text AS json FROM (
    SELECT ${columns.map((name) => `"${name}"`)} FROM "Order" WHERE "locationId" = $1 AND "businessDay" = $2
  ) AS packed`;
}

function sqliteQuery(columns: readonly string[]): string {
  const pairs = columns.map((name) => `'${name}', ${name === 'items' ? 'json(items)' : name}`);
  return `SELECT json_group_array(json_object(${pairs})) AS json
    FROM "Order" WHERE "locationId" = ? AND "businessDay" = ?`;
}

export type PackedDays<Column extends Packable> = AsyncIterable<
  [businessDay: string, orders: PackedOrder<Column>[]]
>;

/**
 * Some columns of the orders of each business day, in turn. A day is one range of an index, whatever
 * lies outside it. It comes as one JSON text, which spares Prisma converting each cell: on SQLite,
 * that is most of the time that a read takes.
 */
export function packedDays<Column extends Packable>(
  { db, settings }: App,
  locationId: string,
  businessDays: string[],
  columns: readonly Column[],
): PackedDays<Column> {
  const query = (settings.DATABASE_URL ? postgresQuery : sqliteQuery)(columns);
  const read = async (day: string): Promise<unknown> => {
    // SQLite answers without yielding, so the requests that are waiting go ahead.
    await nextTurn();
    const [{ json }] = await db.$queryRawUnsafe<[{ json: string }]>(query, locationId, day);
    return [day, JSON.parse(json)];
  };
  // PostgreSQL packs the next day while this process unpacks the last.
  return Readable.from(businessDays).map(read, { concurrency: settings.DATABASE_URL ? 2 : 1 });
}
