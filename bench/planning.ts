import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { chosenEngines } from './support/choices';
import { inParallel, machine, median, percentile, rounded } from './support/figures';
import { timeMoves } from './support/moves';

const ORDERS = 2000;
const RIDERS = 10;
const SCREENS = 5;
const ASK_EVERY_MS = 1000;
const ROUNDS = 3;
const RESTAURANT = { lat: 40.42, lng: -3.7 };

type Shop = Awaited<ReturnType<typeof openShop>>;

async function followPlan(shop: Shop, offsetMs: number, signal: AbortSignal): Promise<void> {
  for (await sleep(offsetMs); !signal.aborted; await sleep(ASK_EVERY_MS))
    await must(shop.get('/dispatch/plan'));
}

/** Doors on a spiral, up to three kilometres out. */
function doorOf(n: number): object {
  const degrees = (0.027 * (n % 50)) / 50;
  return {
    text: `Door ${n}`,
    lat: RESTAURANT.lat + degrees * Math.sin(n),
    lng: RESTAURANT.lng + degrees * Math.cos(n),
  };
}

async function measure(engine: string): Promise<object> {
  const server = await startServer({ engine });
  try {
    const shop = await openShop(await setUpOwner(server.api), RESTAURANT);
    await inParallel(RIDERS, 1, (n) => shop.rider(`Rider ${n}`));
    const orders = await inParallel(ORDERS, 4, (n) =>
      shop.order('RECEIVED', { address: doorOf(n) }),
    );
    const key = await shop.key('operator');
    const moves = (): Promise<number[]> => timeMoves(key, orders, 20, (count) => count >= 160);

    const times = { without: [] as number[], with: [] as number[] };
    // Round 0 warms the server up. The two kinds alternate, so that drift hits both alike.
    for (let round = 0; round <= ROUNDS; round++) {
      await must(shop.patch('', { dispatchMode: 'MANUAL' }));
      const without = await moves();
      await must(shop.patch('', { dispatchMode: 'AUTO' }));
      const following = new AbortController();
      const screens = inParallel(SCREENS, SCREENS, (n) =>
        followPlan(shop, (n * ASK_EVERY_MS) / SCREENS, following.signal),
      );
      const planned = await moves();
      following.abort();
      await screens;
      if (round === 0) continue;
      times.without.push(...without);
      times.with.push(...planned);
    }
    const figures = (all: number[]): string =>
      [median(all), percentile(all, 0.95), Math.max(...all)].map(rounded).join(' / ');
    return {
      engine,
      'without planning': figures(times.without),
      'with planning': figures(times.with),
    };
  } finally {
    await server.remove();
  }
}

console.log(`${machine()}. A move among ${ORDERS} open orders: median / p95 / slowest, in ms.`);
const engines = chosenEngines();
console.table(await inParallel(engines.length, 1, (index) => measure(engines[index])));
