import { addDays, businessDayOf } from '@/lib/domain/business-day';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import type { Db } from '@/lib/server/platform/db/client';
import { onPostgres } from '../../../tests/support/storage';
import { withDb, type Env } from './stored-data';

export const ORDERS_PER_DAY = 1000;
/** How many orders have the rare customer, whatever the size. */
export const RARE_HITS = 5;

/** As SQL, the search text of a copied order. `serial` counts the orders from the oldest. */
function searchTextOf(size: number, isElsewhere: boolean): string {
  const word = (text: string, condition: string): string =>
    `CASE WHEN ${condition} THEN ' ${text}' ELSE '' END`;
  return [
    // The sample's hundred customers become forty thousand.
    `replace("searchText", '202555', '202' || (600 + serial * 7 % 397))`,
    word('pizza', 'serial % 5 > 0'),
    word('tiramisu', 'serial % 5 = 1'),
    word('espresso', 'serial % 5 = 2'),
    word('risotto', `serial % 2 = 0 AND serial < ${size / 2}`),
    word('paella', String(isElsewhere)),
    word('zbigniew 王小明', `serial % ${size / RARE_HITS} = 7`),
  ].join(' || ');
}

/** Makes up a day of orders in the table bench_day, and says which day that is. */
async function makeModelDay(db: Db, locationId: string): Promise<string> {
  const location = await db.location.findUniqueOrThrow({ where: { id: locationId } });
  const today = businessDayOf(Date.now(), location);
  const random = seededRandom(1);
  const riders = ['Marco', 'Aisha', 'Dani'].map((name) => ({ id: name, name }));
  const placedAt = (n: number): Date => new Date(Date.parse(`${today}T06:00Z`) + n * 30_000);
  await db.order.createMany({
    data: Array.from({ length: ORDERS_PER_DAY }, (_, n) => ({
      ...pastOrder(location, placedAt(n), n, riders, random),
      seq: n,
      // Without it, a report would be spared one of its histograms.
      readyErrorSeconds: random.between(-300, 300),
    })),
  });
  await db.$executeRaw`CREATE TABLE bench_day AS SELECT * FROM "Order" WHERE source = 'sample'`;
  await db.order.deleteMany({ where: { source: 'sample' } });
  return today;
}

async function withoutIndexes(env: Env, db: Db, work: () => Promise<void>): Promise<void> {
  const indexes = await db.$queryRawUnsafe<{ name: string; sql: string }[]>(
    env.DATABASE_URL
      ? `SELECT indexname::text AS name, indexdef AS sql FROM pg_indexes WHERE tablename = 'Order' AND indexname != 'Order_pkey'`
      : `SELECT name, sql FROM sqlite_schema WHERE tbl_name = 'Order' AND type = 'index' AND sql NOT NULL`,
  );
  if (!env.DATABASE_URL) await db.$queryRawUnsafe('PRAGMA journal_mode = OFF');
  for (const { name } of indexes) await db.$executeRawUnsafe(`DROP INDEX "${name}"`);
  await work();
  // On PostgreSQL not through Prisma, whose statements have a time limit.
  const run = (sql: string): Promise<unknown> =>
    env.DATABASE_URL ? onPostgres(sql, env.DATABASE_URL) : db.$executeRawUnsafe(sql);
  for (const { sql } of indexes) await run(sql);
  // Autovacuum and checkpoints would have done this long before so many orders had been taken.
  if (env.DATABASE_URL) for (const sql of ['VACUUM ANALYZE "Order"', 'CHECKPOINT']) await run(sql);
}

/**
 * Gives a location `size` past orders, up to yesterday, and another every tenth day of them. They have
 * no search index or daily totals yet. The server must be stopped.
 */
export function addPastOrders(
  env: Env,
  [locationId, otherId]: string[],
  size: number,
): Promise<void> {
  return withDb(env, async (db) => {
    for (const table of [env.DATABASE_URL ? 'search_entry' : 'search_row', 'search_location'])
      await db.$executeRawUnsafe(`DELETE FROM ${table}`);
    const today = await makeModelDay(db, locationId);
    const columns = Object.keys(db.order.fields);
    const days = size / ORDERS_PER_DAY;

    function copyDay(daysAgo: number, owner: string): Promise<unknown> {
      const day = days - daysAgo;
      const prefix = `${String(day).padStart(5, '0')}${owner === otherId ? 'b' : 'a'}`;
      const earlier = (name: string): string =>
        env.DATABASE_URL
          ? `"${name}" - INTERVAL '${daysAgo} days'`
          : `strftime('%Y-%m-%dT%H:%M:%f+00:00', "${name}", '-${daysAgo} days')`;
      const changed: Record<string, string> = {
        id: `'${prefix}' || substr(id, 7)`,
        locationId: `'${owner}'`,
        trackingToken: `'${prefix}' || "trackingToken"`,
        businessDay: `'${addDays(today, -daysAgo)}'`,
        placedAt: earlier('placedAt'),
        finishedAt: earlier('finishedAt'),
        searchText: searchTextOf(size, owner === otherId),
      };
      return db.$executeRawUnsafe(
        `INSERT INTO "Order" (${columns.map((name) => `"${name}"`)})
         SELECT ${columns.map((name) => changed[name] ?? `"${name}"`)}
         FROM (SELECT *, seq + ${day * ORDERS_PER_DAY} AS serial FROM bench_day) copies ORDER BY seq`,
      );
    }

    await withoutIndexes(env, db, async () => {
      for (let daysAgo = days; daysAgo > 0; daysAgo--) {
        await copyDay(daysAgo, locationId);
        if (daysAgo % 10 === 0) await copyDay(daysAgo, otherId);
      }
      await db.$executeRaw`DROP TABLE bench_day`;
    });
  });
}
