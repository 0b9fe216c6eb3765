import { openApp } from '@/lib/server/app';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import { readSettings } from '@/lib/server/platform/settings';
import { onPostgres } from '../../tests/support/storage';
import { ORDERS_PER_DAY } from './past-orders';

const DAY_MS = 86_400_000;
const PAGE = 50;
const RARE_HITS = 5;

/** What is searched for, and how many orders its first page must hold. */
export const SEARCHES: [search: string, query: string, expected: number][] = [
  ['A miss', 'nosuchword', 0],
  ['A misspelt common word', 'margerita', 0],
  ['An unknown phone number', '202 555 0999', 0],
  ['A rare hit', 'zbigniew', RARE_HITS],
  ['A rare and a common word', 'zbigniew pizza', RARE_HITS],
  ['A number that each day has', '#417', PAGE],
  ['A word in most orders', 'pizza', PAGE],
  ['Common only in old orders', 'risotto', PAGE],
  ['Common only at another location', 'paella', 0],
  ['Two common words, never together', 'tiramisu espresso', 0],
  ['A common word and two letters', 'pizza zq', 0],
  ['Only short words', '王 明', RARE_HITS],
];

/** As SQL, the text of a copied order. `serial` counts the orders from the oldest. */
function searchTextOf(size: number, isElsewhere: string): string {
  const word = (text: string, condition: string): string =>
    `CASE WHEN ${condition} THEN ' ${text}' ELSE '' END`;
  const isRare = `serial % ${size / RARE_HITS} = 7`;
  return [
    // The sample's hundred customers become forty thousand.
    `replace("searchText", '202555', '202' || (600 + serial * 7 % 397))`,
    word('pizza', 'serial % 5 > 0'),
    word('tiramisu', 'serial % 5 = 1'),
    word('espresso', 'serial % 5 = 2'),
    word('risotto', `serial % 2 = 0 AND serial < ${size / 2}`),
    word('paella', isElsewhere),
    word('zbigniew 王小明', isRare),
  ].join(' || ');
}

/**
 * Gives a location `size` past orders, and another a tenth as many, with no search index. The server
 * must be stopped. One day is made here, and the database copies it while Order has no indexes.
 */
export async function addSearchedOrders(
  env: Record<string, string>,
  locationId: string,
  otherId: string,
  size: number,
): Promise<void> {
  const { db, close } = await openApp({ settings: readSettings(env), packageRoot: process.cwd() });
  const run = (sql: string): Promise<unknown> => db.$executeRawUnsafe(sql);
  const location = await db.location.findUniqueOrThrow({ where: { id: locationId } });
  for (const table of [env.DATABASE_URL ? 'search_entry' : 'search_row', 'search_location'])
    await run(`DELETE FROM ${table}`);

  const [random, startMs] = [seededRandom(1), Date.now() - DAY_MS];
  await db.order.createMany({
    data: Array.from({ length: ORDERS_PER_DAY }, (_, n) => ({
      ...pastOrder(location, new Date(startMs + n * 30_000), n, [{ id: 'r', name: 'R' }], random),
      seq: n,
    })),
  });
  await run(`CREATE TABLE bench_day AS SELECT * FROM "Order" WHERE source = 'sample'`);
  await db.order.deleteMany({ where: { source: 'sample' } });

  const indexes = await db.$queryRawUnsafe<{ name: string; sql: string }[]>(
    env.DATABASE_URL
      ? `SELECT indexname::text AS name, indexdef AS sql FROM pg_indexes WHERE tablename = 'Order' AND indexname != 'Order_pkey'`
      : `SELECT name, sql FROM sqlite_schema WHERE tbl_name = 'Order' AND type = 'index' AND sql NOT NULL`,
  );
  if (!env.DATABASE_URL) await db.$queryRawUnsafe('PRAGMA journal_mode = OFF');
  for (const { name } of indexes) await run(`DROP INDEX "${name}"`);

  const columns = Object.keys(db.order.fields);
  const days = size / ORDERS_PER_DAY;
  for (let day = 0; day < days; day++) {
    const shift = days - day;
    const earlier = (name: string): string =>
      env.DATABASE_URL
        ? `"${name}" - INTERVAL '${shift} days'`
        : `strftime('%Y-%m-%dT%H:%M:%f+00:00', "${name}", '-${shift} days')`;
    for (const owner of day % 10 === 0 ? [locationId, otherId] : [locationId]) {
      const prefix = `${String(day).padStart(5, '0')}${owner === otherId ? 'b' : 'a'}`;
      const changed: Record<string, string> = {
        id: `'${prefix}' || substr(id, 7)`,
        locationId: `'${owner}'`,
        trackingToken: `'${prefix}' || "trackingToken"`,
        businessDay: `'${new Date(startMs - shift * DAY_MS).toISOString().slice(0, 10)}'`,
        placedAt: earlier('placedAt'),
        finishedAt: earlier('finishedAt'),
        searchText: searchTextOf(size, String(owner === otherId)),
      };
      await run(
        `INSERT INTO "Order" (${columns.map((name) => `"${name}"`)})
         SELECT ${columns.map((name) => changed[name] ?? `"${name}"`)}
         FROM (SELECT *, seq + ${day * ORDERS_PER_DAY} AS serial FROM bench_day) copies ORDER BY seq`,
      );
    }
  }

  await run('DROP TABLE bench_day');
  // Not through Prisma, whose statements have a time limit.
  const finish = env.DATABASE_URL ? (sql: string) => onPostgres(sql, env.DATABASE_URL) : run;
  for (const { sql } of indexes) await finish(sql);
  // Autovacuum would have done this long before so many orders had been taken.
  if (env.DATABASE_URL) await finish('VACUUM ANALYZE "Order"');
  await close();
}
