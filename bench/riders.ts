import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { chosenEngines } from './support/choices';
import { against, inParallel, machine, percentile, rounded } from './support/figures';
import { timeMoves } from './support/moves';

const RIDERS = 100;
const REPORT_EVERY_MS = 2000;
const ROUNDS = 4;

async function report(trackerUrl: string, offsetMs: number, signal: AbortSignal): Promise<void> {
  for (await sleep(offsetMs); !signal.aborted; await sleep(REPORT_EVERY_MS)) {
    const point = {
      _type: 'location',
      lat: 40 + Math.random() / 100,
      lon: -3,
      tst: Date.now() / 1000,
    };
    await (await fetch(trackerUrl, { method: 'POST', body: JSON.stringify(point) })).text();
  }
}

async function measure(engine: string): Promise<object> {
  const server = await startServer({ engine });
  try {
    const shop = await openShop(await setUpOwner(server.api));
    const riders = await inParallel(RIDERS, 1, (n) => shop.rider(`Rider ${n}`));
    const key = await shop.key('operator');
    const screen = await shop.follow('/events');
    const moves = async (): Promise<number[]> =>
      (
        await inParallel(6, 1, async () =>
          timeMoves(key, [await shop.order()], 25, (count) => count >= 20),
        )
      ).flat();

    const times = { quiet: [] as number[], busy: [] as number[] };
    // Round 0 warms the server up. Quiet and busy alternate, so that drift hits both alike.
    for (let round = 0; round <= ROUNDS; round++) {
      const quiet = await moves();
      const reporting = new AbortController();
      const reports = riders.map(({ trackerUrl }, n) =>
        report(trackerUrl, (n * REPORT_EVERY_MS) / RIDERS, reporting.signal),
      );
      const busy = await moves();
      reporting.abort();
      await Promise.all(reports);
      if (round === 0) continue;
      times.quiet.push(...quiet);
      times.busy.push(...busy);
    }
    await screen.close();
    const placed = (await must(shop.get('/riders'))).riders.filter(
      ({ position }) => position,
    ).length;
    const [quiet, busy] = [times.quiet, times.busy].map((all) => percentile(all, 0.95));
    return {
      engine,
      placed,
      quietP95Ms: rounded(quiet),
      busyP95Ms: rounded(busy),
      ...against(busy / quiet, 1.5),
    };
  } finally {
    await server.remove();
  }
}

console.log(
  `${machine()}. The p95 of a move, without and with ${RIDERS} riders reporting every 2 s.`,
);
const engines = chosenEngines();
console.table(await inParallel(engines.length, 1, (index) => measure(engines[index])));
