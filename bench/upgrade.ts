import type Sqlite from 'better-sqlite3';
import { addDays } from '@/lib/domain/business-day';
import { cookieFrom, must } from '../tests/support/api-client';
import { layOutRelease } from '../tests/support/released-data';
import { startServer } from '../tests/support/server-process';
import { OWNER, shopAt } from '../tests/support/shop';
import { emptyStorage } from '../tests/support/storage';
import { chosenEngines, chosenSizes } from './support/choices';
import { inParallel, machine, secondsSince } from './support/figures';
import { ORDERS_PER_DAY } from './support/history/past-orders';
import { until } from './support/history/stored-data';
import { movesDuring } from './support/moves';

// npm run bench:upgrade -- [engines] [sizes]

const LAST_DAY = '2026-02-28';
const TOTAL = 2050;

/** Copies the release's delivered order and its seven steps, with its example's customer and dishes. */
function addPastOrders(sqlite: Sqlite.Database, size: number): void {
  function copy(table: string, from: string, changed: Record<string, string>): void {
    const columns = sqlite.prepare('SELECT name FROM pragma_table_info(?)').pluck().all(table);
    sqlite.exec(`
      WITH RECURSIVE serial (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM serial WHERE n + 1 < ${size})
      INSERT INTO "${table}"
      SELECT ${columns.map((name) => changed[name] ?? `model."${name}"`)} FROM serial CROSS JOIN ${from}`);
  }
  const id = `printf('past%016d', n)`;
  const day = `date('${LAST_DAY}', (n / ${ORDERS_PER_DAY} + 1 - ${size / ORDERS_PER_DAY}) || ' days')`;
  const after = (seconds: number): string =>
    `strftime('%Y-%m-%dT%H:%M:%f+00:00', ${day}, (36000 + n % ${ORDERS_PER_DAY} * 30 + ${seconds}) || ' seconds')`;
  const example = (column: string): string =>
    `(SELECT "${column}" FROM "Order" WHERE locationId = model.locationId AND source = 'web' AND externalId = 'A-1042')`;
  const phone = `('+1202' || (6000000 + n * 7919 % 40000))`;

  sqlite.exec(`
    PRAGMA journal_mode = OFF;
    CREATE TEMP TABLE model_order AS SELECT * FROM "Order" WHERE status = 'DELIVERED';
    CREATE TEMP TABLE model_step AS SELECT * FROM HistoryEntry WHERE orderId IN (SELECT id FROM model_order)`);
  copy('Order', 'model_order model', {
    id,
    trackingToken: id,
    displayNumber: `CAST(n % ${ORDERS_PER_DAY} + 1 AS TEXT)`,
    businessDay: day,
    placedAt: after(0),
    promisedAt: after(2400),
    finishedAt: after(2100),
    customerPhone: phone,
    total: String(TOTAL),
    ...Object.fromEntries(
      ['customerName', 'addressText', 'items', 'charges'].map((name) => [name, example(name)]),
    ),
  });
  copy('HistoryEntry', 'model_step model', { orderId: id });
}

async function timeUpgrade(engine: string, size: number): Promise<void> {
  const storage = await emptyStorage(engine);
  const site = { settings: storage.env, packageRoot: process.cwd() };
  await layOutRelease(site, '0.1.0', (sqlite) => addPastOrders(sqlite, size));

  const start = performance.now();
  const server = await startServer({ storage, env: { AUTOMATIC_BACKUPS: 'true' } });
  try {
    const owner = server.api.with(cookieFrom(await server.api.post('/session', OWNER)));
    const shop = shopAt(owner, { slug: 'lived-in' });
    await must(shop.get('/board'));
    const servingSeconds = secondsSince(start);

    const [key, orders] = [await shop.key('manager'), await inParallel(50, 1, () => shop.order())];
    const catchingUp = await movesDuring({ key, orders }, () =>
      until(async () => (await must(shop.get('/search-index'))).state === 'ready'),
    );

    console.log({ engine, size, servingSeconds, ...catchingUp });

    const days = Math.min(365, size / ORDERS_PER_DAY);
    const range = `from=${addDays(LAST_DAY, 1 - days)}&to=${LAST_DAY}`;
    const { revenue } = await must(shop.get(`/reports/summary?${range}`));
    if (revenue !== days * ORDERS_PER_DAY * TOTAL) throw new Error(`The revenue is ${revenue}`);
    const found = await must(shop.get('/orders?q=2026000000'));
    if (found.orders.length !== Math.ceil(size / 40_000))
      throw new Error(`The oldest customer has ${found.orders.length} orders`);
  } finally {
    await server.remove();
  }
}

console.log(machine());
for (const engine of chosenEngines())
  for (const size of chosenSizes([100_000])) await timeUpgrade(engine, size);
