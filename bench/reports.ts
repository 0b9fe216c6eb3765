import { addDays, businessDayOf } from '@/lib/domain/business-day';
import { openApp } from '@/lib/server/app';
import type { Db } from '@/lib/server/platform/db/client';
import { readSettings } from '@/lib/server/platform/settings';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { inParallel, machine, median, percentile, rounded } from './support/figures';
import { timeMoves } from './support/moves';
import { addPastOrders, ORDERS_PER_DAY } from './support/past-orders';

/** Each argument is a location's days of history. A year's report also reads the year before. */
const HISTORIES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [730, 365];
const OPEN_ORDERS = 50;
const MOVES_PER_SECOND = 10;
const TIMED_MOVES = 100;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function withDb<T>(env: Record<string, string>, work: (db: Db) => Promise<T>): Promise<T> {
  const { db, close } = await openApp({ settings: readSettings(env), packageRoot: process.cwd() });
  return work(db).finally(close);
}

/** The made-up orders have no expected ready time, and would spare a report one of its histograms. */
async function addHistory(env: Record<string, string>, id: string, days: number): Promise<void> {
  await addPastOrders(env, id, 1, 1);
  await withDb(
    env,
    (db) => db.$executeRaw`
      UPDATE "Order" SET "readyErrorSeconds" = "startSeconds" + "cookSeconds" - 900
      WHERE "locationId" = ${id} AND "source" = 'sample'`,
  );
  await addPastOrders(env, id, 2, days);
}

/** The history is written while the server is stopped, so it starts as after an upgrade. */
async function chainOf(server: Awaited<ReturnType<typeof startServer>>) {
  const owner = await setUpOwner(server.api);
  const shops = await inParallel(HISTORIES.length, 1, () => openShop(owner));
  const [shop] = shops;
  const orders = await inParallel(OPEN_ORDERS, 1, () => shop.order());
  const [reader, mover] = [await shop.key('manager'), await shop.key('manager')];
  // A server takes its daily backup as it starts. It does so now, while there is little to copy.
  await server.stop('SIGTERM');
  await server.start();
  await timeMoves(mover, orders, MOVES_PER_SECOND, (count) => count >= 30);
  await server.stop('SIGTERM');
  for (const [index, { location }] of shops.entries())
    await addHistory(server.env, location.id, HISTORIES[index]);
  await server.start();
  return { owner, reader, mover, orders, today: businessDayOf(Date.now(), shop.location) };
}
type Chain = Awaited<ReturnType<typeof chainOf>>;

/** Each ends today, and checks that it counted every order. */
function reportsOf({ owner, reader, today }: Chain): Record<string, () => Promise<void>> {
  const range = (days: number): string => `from=${addDays(today, 1 - days)}&to=${today}`;
  function check(counts: { orders: number }[], days: number, histories: number[]): void {
    const counted = counts.reduce((sum, { orders }) => sum + orders, 0);
    const pastDays = histories.reduce((sum, history) => sum + Math.min(history, days - 1), 0);
    if (counted !== pastDays * ORDERS_PER_DAY + OPEN_ORDERS)
      throw new Error(`A report counted ${counted} orders`);
  }
  const summary = (days: number) => async () =>
    check([await must(reader.get(`/reports/summary?${range(days)}`))], days, HISTORIES.slice(0, 1));
  return {
    '30 days': summary(30),
    'A year': summary(365),
    'A year, comparing locations': async () =>
      check((await must(owner.get(`/reports/locations?${range(365)}`))).locations, 365, HISTORIES),
  };
}

async function moveP95({ mover, orders }: Chain, isDone: (count: number) => boolean) {
  return rounded(percentile(await timeMoves(mover, orders, MOVES_PER_SECOND, isDone), 0.95));
}

/** Waits for the server's timed job to store every past day. */
async function measureFilling(chain: Chain, db: Db): Promise<object> {
  const start = performance.now();
  const where = { isDue: true, businessDay: { not: chain.today } };
  const times: number[] = [];
  do {
    times.push(...(await timeMoves(chain.mover, chain.orders, MOVES_PER_SECOND, (n) => n >= 20)));
  } while ((await db.dailyTotals.count({ where })) > 0);
  return { ms: rounded(performance.now() - start), moveP95: rounded(percentile(times, 0.95)) };
}

async function measureReport(chain: Chain, report: () => Promise<void>): Promise<object> {
  const firstMs = rounded(await timed(report));
  const repeatedMs = rounded(median(await inParallel(5, 1, () => timed(report))));
  return { firstMs, repeatedMs, isUnderASecond: Math.max(firstMs, repeatedMs) < 1000 };
}

/** The report is asked for again as soon as it has answered. */
async function moveP95During(chain: Chain, report: () => Promise<void>): Promise<number> {
  let isDone = false;
  const moving = moveP95(chain, (count) => count >= TIMED_MOVES).finally(() => (isDone = true));
  while (!isDone) await report();
  return moving;
}

console.log(`${machine()}. Days of ${ORDERS_PER_DAY} orders at each location: ${HISTORIES}.`);
for (const engine of ENGINES) {
  const server = await startServer({ engine });
  try {
    const chain = await chainOf(server);
    const reports = reportsOf(chain);
    const yearBeforeStoringMs = rounded(await timed(reports['A year']));
    const storing = await withDb(server.env, (db) => measureFilling(chain, db));

    // So that no report's first time gains from the one above.
    await server.stop('SIGTERM');
    await server.start();
    const idleMoveP95 = await moveP95(chain, (count) => count >= TIMED_MOVES);
    const rows: Record<string, object> = {};
    for (const [name, report] of Object.entries(reports))
      rows[name] = await measureReport(chain, report);
    for (const [name, report] of Object.entries(reports))
      rows[name] = { ...rows[name], moveP95: await moveP95During(chain, report) };
    console.log({ engine, yearBeforeStoringMs, storing, idleMoveP95 });
    console.table(rows);
  } finally {
    await server.remove();
  }
}
