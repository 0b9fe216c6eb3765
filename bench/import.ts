import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_IMPORT_ROWS } from '../lib/api/limits';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { workbookOf } from '../tests/support/workbook';
import { chosenAmong, chosenEngines } from './support/choices';
import { inParallel, machine, rounded } from './support/figures';
import { childrenOf, peakResidentMb } from './support/memory';
import { movesDuring } from './support/moves';

const MB = 1024 ** 2;
const LINES_PER_ORDER = 3;
const SINGLE_CALLS = 500;
const MOVED_ORDERS = 20;
const PAST_START_MS = Date.UTC(2024, 0, 1);
const HEADINGS = 'order,customer,address,promised_at,item,quantity,unit_price';

/** Each order has a minute of its own, as in years of a till's history. */
function usualRow(n: number, startMs = Date.UTC(2036, 0, 1)): string {
  const order = Math.floor(n / LINES_PER_ORDER);
  const time = new Date(startMs + order * 60_000).toISOString().slice(0, 16).replace('T', ' ');
  return `A-${order},Ana Ruiz,5 High Street,${time},Dish ${n % 40},2,9.50`;
}

const pastRow = (n: number): string => usualRow(n, PAST_START_MS);

const FILES: [kind: string, rows: number, row: typeof pastRow][] = [
  ['past', 15_000, pastRow],
  ['past', 60_000, pastRow],
  ['future', 1500, usualRow],
];

function csvOf(
  limit: { rows?: number; bytes?: number },
  row = usualRow,
  headings = HEADINGS,
): string {
  const { rows = MAX_IMPORT_ROWS - 1, bytes = Infinity } = limit;
  const lines = [headings];
  for (let n = 0, size = 0; n < rows && size < bytes; n++) {
    const line = row(n);
    lines.push(line);
    size += line.length + 1;
  }
  return lines.join('\n');
}

const xlsxOf = (csv: string): Buffer =>
  workbookOf({ Orders: csv.split('\n').map((line) => line.split(',')) });

/** Each file, and the seconds within which its preview must come. */
const PREVIEWS: [string, () => string | Buffer, number?][] = [
  ['A stray far cell', () => readFileSync('tests/fixtures/imports/orders-stray-cell.xlsx'), 10],
  ['40 MB of usual rows', () => csvOf({ bytes: 40 * MB }), 120],
  [
    '40 MB of short rows, each an order',
    () => csvOf({ bytes: 40 * MB }, (n) => `A${n},Burger,1,9.50`, 'order,item,qty,price'),
    120,
  ],
  ['An .xlsx near its limits', () => xlsxOf(csvOf({ rows: 290_000 }))],
  ['An .xlsx that unpacks to too much', () => workbookOf({ Orders: ' '.repeat(400 * MB) })],
  ['One row of 49 MB of commas', () => `order,item\nA,Pie\n${','.repeat(49 * MB)}`],
];

/** Does the work, with five moves a second at the same location meanwhile. */
async function amidMoves<T>(shop, work: () => Promise<T>) {
  const mover = {
    key: await shop.key('operator'),
    orders: await inParallel(MOVED_ORDERS, 1, () => shop.order()),
  };
  let outcome: T;
  const { seconds, moveP95Ms } = await movesDuring(mover, async () => (outcome = await work()), 5);
  return { outcome, seconds, moveP95Ms };
}

async function timePreviews(server, owner): Promise<object[]> {
  const results = [];
  for (const [file, make, targetSeconds] of PREVIEWS) {
    const [shop, bytes] = [await openShop(owner), make()];
    let workerMb = 0;
    const watching = setInterval(
      () => (workerMb = Math.max(workerMb, ...childrenOf(server.pid).map(peakResidentMb))),
      250,
    );
    const { outcome, ...times } = await amidMoves(shop, async () =>
      (await shop.open('POST', '/imports?dryRun=true&progress=true', bytes)).text(),
    );
    clearInterval(watching);
    const lines = outcome.trim().split('\n');
    const { result, problem } = JSON.parse(lines.pop());
    results.push({
      file,
      answer: result
        ? `${result.created} orders, ${result.rows.total} rows`
        : `${problem.code} ${problem.errors?.[0].path}`,
      ...times,
      targetSeconds,
      progressLines: lines.length,
      workerMb: rounded(workerMb),
      serverMb: rounded(peakResidentMb(server.pid)),
    });
  }
  return results;
}

/** Orders like those of a file of past orders, sent one after the other. */
async function sendOneByOne(shop, count: number): Promise<void> {
  const key = await shop.key('operator');
  for (let n = 0; n < count; n++) {
    const at = new Date(PAST_START_MS + n * 60_000).toISOString();
    const items = Array.from({ length: LINES_PER_ORDER }, (_, line) => ({
      name: `Dish ${(n * LINES_PER_ORDER + line) % 40}`,
      quantity: 2,
      unitPrice: 950,
    }));
    const customer = { name: 'Ana Ruiz' };
    const address = { text: '5 High Street' };
    const order = { externalId: `B-${n}`, customer, address, placedAt: at, promisedAt: at, items };
    await must(key.post('/orders', order));
  }
}

/** A new location's orders join the search index only once its build has begun. */
async function indexedShop(owner) {
  const shop = await openShop(owner);
  while ((await must(shop.get('/search-index'))).state === 'waiting') await sleep(200);
  return shop;
}

async function timeImports(owner): Promise<object[]> {
  const warm = await openShop(owner);
  await must(warm.post('/imports', csvOf({ rows: 1500 }, pastRow)));
  await sendOneByOne(warm, 100);

  const caller = await indexedShop(owner);
  const calls = await amidMoves(caller, () => sendOneByOne(caller, SINGLE_CALLS));
  const callsPerSecond = SINGLE_CALLS / calls.seconds;
  const rowOf = (what: string, orders: number, { seconds, moveP95Ms }): object => ({
    what,
    orders,
    seconds,
    ordersPerSecond: rounded(orders / seconds),
    timesSingleCalls: rounded(orders / seconds / callsPerSecond),
    moveP95Ms,
  });
  const results = [rowOf('Single API calls', SINGLE_CALLS, calls)];
  for (const [kind, rows, row] of FILES) {
    const shop = await indexedShop(owner);
    const { outcome, ...times } = await amidMoves(shop, () =>
      must(shop.post('/imports', csvOf({ rows }, row))),
    );
    results.push(rowOf(`${rows} rows of ${kind} orders`, outcome.created, times));
  }
  return results;
}

const parts = chosenAmong(['imports', 'previews']);
console.log(`${machine()}. The server has a 768 MB heap. Memory is the resident peak so far.`);
console.log('Targets: past orders at 8 times single calls or more, and a move’s p95 under 150 ms.');
for (const engine of chosenEngines()) {
  const server = await startServer({ engine, env: { NODE_OPTIONS: '--max-old-space-size=768' } });
  try {
    const owner = await setUpOwner(server.api);
    console.log(engine);
    if (parts.includes('imports')) console.table(await timeImports(owner));
    if (parts.includes('previews')) console.table(await timePreviews(server, owner));
  } finally {
    await server.remove();
  }
}
