import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../tests/support/api-client';
import { mockPrinter } from '../tests/support/mock-printer';
import { mockService } from '../tests/support/mock-service';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { chosenEngines } from './support/choices';
import { against, inParallel, machine, median, rounded } from './support/figures';

const STUCK_JOBS = 1000;
const HUNG_WEBHOOKS = [0, 1, 100];
/** Enough to outlast the 15 s after which hung calls are given up and the next ones start. */
const PRINTS = 30;
const GIVE_UP_MS = 60_000;

async function measure(engine: string, hungWebhooks: number): Promise<object> {
  const server = await startServer({ engine });
  const hung = await mockService(() => new Promise(() => {}));
  try {
    const owner = await setUpOwner(server.api);
    const [stuck, shop] = [await openShop(owner), await openShop(owner)];
    await inParallel(hungWebhooks, 1, () => must(stuck.post('/webhooks', { url: hung.origin })));
    await inParallel(hungWebhooks && STUCK_JOBS / hungWebhooks, 1, () => stuck.order());

    const printer = await mockPrinter();
    const { id } = await must(shop.post('/printers', { name: 'Pass', ...printer.address }));
    const order = await shop.order();
    const times = await inParallel(PRINTS, 1, async (printed) => {
      // Jitter spreads the requests over the queue's half-second round.
      await sleep(250 + Math.random() * 500);
      const start = performance.now();
      await must(shop.post(`/orders/${order.id}/print`, { printerId: id }));
      while (printer.jobs.length === printed) {
        if (performance.now() - start > GIVE_UP_MS) throw new Error('The ticket never came.');
        await sleep(2);
      }
      return performance.now() - start;
    });
    return {
      engine,
      hungWebhooks,
      hungCalls: hung.requests.length,
      medianMs: rounded(median(times)),
      ...against(Math.max(...times), 1000),
    };
  } finally {
    await server.remove();
    hung.close();
  }
}

console.log(
  `${machine()}. The longest wait in ms for one of ${PRINTS} tickets, with ${STUCK_JOBS} jobs stuck behind another location's hung webhooks.`,
);
const rows: object[] = [];
for (const engine of chosenEngines())
  for (const count of HUNG_WEBHOOKS) rows.push(await measure(engine, count));
console.table(rows);
