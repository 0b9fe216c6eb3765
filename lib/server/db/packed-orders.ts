import type { App } from '../app';
import type { Order } from './client';

/** As JSON has it. SQLite gives a boolean as 0 or 1. */
type Plain<T> = T extends bigint ? number : T extends boolean ? boolean | number : T;
export type PackedOrder<Column extends keyof Order> = { [Key in Column]: Plain<Order[Key]> };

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
 * Some columns of a business day's orders. Prisma takes far longer to convert each cell than the
 * database takes to find it, so they come as one JSON text.
 */
export async function packedOrdersOf<Column extends keyof Order>(
  { db, settings }: App,
  locationId: string,
  businessDay: string,
  columns: readonly Column[],
): Promise<PackedOrder<Column>[]> {
  const query = (settings.DATABASE_URL ? postgresQuery : sqliteQuery)(columns);
  const [{ json }] = await db.$queryRawUnsafe<[{ json: string }]>(query, locationId, businessDay);
  return JSON.parse(json);
}
