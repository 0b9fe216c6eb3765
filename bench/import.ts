import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { machine, percentile, rounded } from './support/figures';
import { timeMoves } from './support/moves';

const LINES_PER_ORDER = 3;

function fileOf(rows: number): string {
  const row = (n: number): string =>
    `A-${Math.floor(n / LINES_PER_ORDER)},Ana Ruiz,5 High Street,21/03/2036 19:40,Dish ${n % 40},2,9.50`;
  return [
    'order,customer,address,promised_at,item,quantity,unit_price',
    ...Array.from({ length: rows }, (_, n) => row(n)),
  ].join('\n');
}

const results = [];
for (const engine of ENGINES) {
  const server = await startServer({ engine });
  try {
    const owner = await setUpOwner(server.api);
    await must((await openShop(owner)).post('/imports', fileOf(600)));
    for (const rows of [1500, 15_000]) {
      const shop = await openShop(owner);
      const [key, order] = [await shop.key('operator'), await shop.order()];
      let seconds = 0;
      const start = performance.now();
      const importing = must(shop.post('/imports', fileOf(rows))).finally(
        () => (seconds = (performance.now() - start) / 1000),
      );
      const moves = await timeMoves(key, [order], 5, () => seconds > 0);
      results.push({
        engine,
        rows,
        orders: (await importing).created,
        seconds: rounded(seconds),
        moveP95Ms: rounded(percentile(moves, 0.95)),
      });
    }
  } finally {
    await server.remove();
  }
}
console.log(`${machine()}. An import, with five moves a second at the same location meanwhile.`);
console.table(results);
