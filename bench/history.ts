import { addDays, businessDayOf } from '@/lib/domain/business-day';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { inParallel, machine, median, percentile, rounded } from './support/figures';
import { residentMb } from './support/memory';
import { timeMoves } from './support/moves';
import { addPastOrders, ORDERS_PER_DAY } from './support/past-orders';

const SIZES = [100_000, 1_000_000];
const OPEN_ORDERS = 50;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function busyRestaurant(engine: string) {
  const server = await startServer({ engine });
  const shop = await openShop(await setUpOwner(server.api));
  const orders = await inParallel(OPEN_ORDERS, 1, () => shop.order());
  return { server, shop, orders, key: await shop.key('manager') };
}
type Restaurant = Awaited<ReturnType<typeof busyRestaurant>>;

/** The two take turns, so that the machine's moods fall on both alike. */
async function compareEverydayWork(full: Restaurant, empty: Restaurant): Promise<object> {
  const times = [full, empty].map(() => ({ board: [] as number[], move: [] as number[] }));
  for (let round = 0; round < 200; round++) {
    for (const [index, { key, orders }] of [full, empty].entries()) {
      times[index].board.push(await timed(() => must(key.get('/board'))));
      const order = orders[round % OPEN_ORDERS];
      times[index].move.push(...(await timeMoves(key, [order], Infinity, (count) => count >= 2)));
    }
  }
  const ratio = (kind: 'board' | 'move'): number =>
    rounded(median(times[0][kind]) / median(times[1][kind]));
  return { boardRatio: ratio('board'), moveRatio: ratio('move') };
}

async function movesDuring(
  { key, orders }: Restaurant,
  work: () => Promise<unknown>,
): Promise<{ ms: number; moveP95: number }> {
  let ms = 0;
  const working = timed(work).then((taken) => (ms = taken));
  const moves = await timeMoves(key, orders, 10, () => ms > 0);
  return { ms: rounded(await working), moveP95: rounded(percentile(moves, 0.95)) };
}

async function measureLookingBack(full: Restaurant, exportedDays: number): Promise<object> {
  const { key, shop, server } = full;
  const lastDays = (count: number): string =>
    `from=${addDays(businessDayOf(Date.now(), shop.location), -count)}&to=${addDays(businessDayOf(Date.now(), shop.location), -1)}`;
  const report = async (): Promise<void> => {
    const { orders } = await must(key.get(`/reports/summary?${lastDays(30)}`));
    if (orders !== 30 * ORDERS_PER_DAY) throw new Error(`The report counted ${orders} orders`);
  };
  const reportMs = rounded(median(await inParallel(5, 1, () => timed(report))));
  const duringReports = await movesDuring(full, () => inParallel(3, 1, report));
  const search = await movesDuring(full, () => must(key.get('/orders?q=nosuchword')));

  let peakMb = 0;
  const exporting = await movesDuring(full, async () => {
    for await (const chunk of (
      await key.open('GET', `/exports/orders.csv?${lastDays(exportedDays)}`)
    ).body) {
      if (chunk.length > 0) peakMb = Math.max(peakMb, residentMb(server.pid));
    }
  });
  return {
    reportMs,
    searchMs: search.ms,
    exported: exportedDays * ORDERS_PER_DAY,
    exportMs: exporting.ms,
    peakMb: rounded(peakMb),
    'move p95: report, search, export': [duringReports, search, exporting]
      .map(({ moveP95 }) => moveP95)
      .join(', '),
  };
}

console.log(`${machine()}. Reads the server's memory from /proc, so it needs Linux.`);
for (const engine of ENGINES) {
  const [full, empty] = [await busyRestaurant(engine), await busyRestaurant(engine)];
  try {
    let filledDays = 0;
    for (const size of SIZES) {
      await addPastOrders(
        full.server.env,
        full.shop.location.id,
        filledDays + 1,
        (filledDays = size / ORDERS_PER_DAY),
      );
      console.log({
        engine,
        size,
        ...(await compareEverydayWork(full, empty)),
        ...(await measureLookingBack(full, filledDays / 10)),
      });
    }
  } finally {
    await Promise.all([full.server.remove(), empty.server.remove()]);
  }
}
