import { readFileSync } from 'node:fs';
import { MAX_IMPORT_ROWS } from '../lib/api/limits';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { workbookOf } from '../tests/support/workbook';
import { machine, percentile, rounded } from './support/figures';
import { childrenOf, peakResidentMb } from './support/memory';
import { timeMoves } from './support/moves';

const MB = 1024 ** 2;
const LINES_PER_ORDER = 3;
const HEADINGS = 'order,customer,address,promised_at,item,quantity,unit_price';

/** Each order has a minute of its own, as in years of a till's history. */
function usualRow(n: number): string {
  const order = Math.floor(n / LINES_PER_ORDER);
  const time = new Date(Date.UTC(2036, 0, 1, 0, order))
    .toISOString()
    .slice(0, 16)
    .replace('T', ' ');
  return `A-${order},Ana Ruiz,5 High Street,${time},Dish ${n % 40},2,9.50`;
}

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
  const [key, order] = [await shop.key('operator'), await shop.order()];
  let seconds = 0;
  const start = performance.now();
  const working = work().finally(() => (seconds = (performance.now() - start) / 1000));
  const moves = await timeMoves(key, [order], 5, () => seconds > 0);
  return {
    outcome: await working,
    seconds: rounded(seconds),
    moveP95Ms: rounded(percentile(moves, 0.95)),
  };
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

async function timeImports(owner): Promise<object[]> {
  await must((await openShop(owner)).post('/imports', csvOf({ rows: 600 })));
  const results = [];
  for (const rows of [1500, 15_000]) {
    const shop = await openShop(owner);
    const { outcome, ...times } = await amidMoves(shop, () =>
      must(shop.post('/imports', csvOf({ rows }))),
    );
    results.push({ rows, orders: outcome.created, ...times });
  }
  return results;
}

const [only] = process.argv.slice(2);
console.log(`${machine()}. The server has a 768 MB heap. Memory is the resident peak so far.`);
for (const engine of ENGINES) {
  const server = await startServer({ engine, env: { NODE_OPTIONS: '--max-old-space-size=768' } });
  try {
    const owner = await setUpOwner(server.api);
    console.log(engine);
    if (only !== 'previews') console.table(await timeImports(owner));
    if (only !== 'imports') console.table(await timePreviews(server, owner));
  } finally {
    await server.remove();
  }
}
