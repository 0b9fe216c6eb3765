import type { App } from '../app';
import type { Order } from './client';

/** Dates and the other JSON columns are left out, as each engine would spell them differently. */
type Packable =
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

/**
 * Some columns of a business day's orders. They come as one JSON text, which spares Prisma
 * converting each cell: on SQLite, that is most of the time that a read takes.
 */
export async function packedOrdersOf<Column extends Packable>(
  { db, settings }: App,
  locationId: string,
  businessDay: string,
  columns: readonly Column[],
): Promise<PackedOrder<Column>[]> {
  const query = (settings.DATABASE_URL ? postgresQuery : sqliteQuery)(columns);
  const [{ json }] = await db.$queryRawUnsafe<[{ json: string }]>(query, locationId, businessDay);
  return JSON.parse(json);
}
