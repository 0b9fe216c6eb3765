import { setTimeout as sleep } from 'node:timers/promises';
import { openApp } from '@/lib/server/app';
import { moveOrder } from '@/lib/server/features/orders/move-order';
import { isRefusal } from '@/lib/server/platform/refusal';
import { readSettings } from '@/lib/server/platform/settings';
import { systemScope } from '@/lib/server/platform/write/scope';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { EXAMPLE_ORDER, openShop, setUpOwner } from '../tests/support/shop';
import { chosenAmong, chosenEngines } from './support/choices';
import { against, inParallel, machine, median, percentile, rounded } from './support/figures';
import { post } from './support/lean-client';
import { residentMb } from './support/memory';
import { openScreen, type Screen } from './support/screens';

const PATH = ['RECEIVED', 'CONFIRMED', 'PREPARING', 'READY', 'DELIVERED'] as const;
const ORDER = {
  ...EXAMPLE_ORDER,
  type: 'COLLECTION',
  externalId: undefined,
  placedAt: undefined,
  promisedAt: undefined,
};
const CLIENTS = 8;
const MOVES_PER_SECOND = 20;

type Server = Awaited<ReturnType<typeof startServer>>;
type Shop = Awaited<ReturnType<typeof openShop>>;
type Move = { from: (typeof PATH)[number]; to: (typeof PATH)[number] };

const MOVES = PATH.slice(1).map((to, index): Move => ({ from: PATH[index], to }));
const urlOf = ({ origin }: Server, { slug }: Shop): string => `${origin}/api/v1/locations/${slug}`;
const placeOrders = (shop: Shop, count: number): Promise<string[]> =>
  inParallel(count, 4, async () => (await shop.order('RECEIVED', ORDER)).id);

async function withServer<T>(options: object, work: (server: Server) => Promise<T>): Promise<T> {
  const server = await startServer(options);
  // A server in use has rendered pages, which costs it memory and slows its promises from then on.
  await must(server.api.get(`${server.origin}/sign-in`));
  return work(server).finally(server.remove);
}

async function movesPerSecond(
  shop: Shop,
  move: (id: string, move: Move) => Promise<unknown>,
): Promise<number> {
  const ids = await placeOrders(shop, 150);
  const start = performance.now();
  await inParallel(ids.length, CLIENTS, async (index) => {
    for (const step of MOVES) await move(ids[index], step);
  });
  return (ids.length * MOVES.length * 1000) / (performance.now() - start);
}

/** HTTP and direct calls take turns on one database. The first two rounds only warm up. */
async function throughput(server: Server): Promise<object> {
  const shop = await openShop(await setUpOwner(server.api));
  const app = await openApp({ settings: readSettings(server.env), packageRoot: process.cwd() });
  const scope = systemScope(
    app,
    await app.db.location.findUniqueOrThrow({ where: { slug: shop.slug } }),
  );
  const rounds = await inParallel(7, 1, async () => {
    const { headers } = await shop.key('operator');
    return {
      http: await movesPerSecond(shop, (id, move) =>
        post(`${urlOf(server, shop)}/orders/${id}/move`, headers, move),
      ),
      direct: await movesPerSecond(shop, async (id, move) => {
        if (isRefusal(await moveOrder(scope, id, move))) throw new Error('A move was refused');
      }),
    };
  });
  await app.close();
  const [http, direct] = (['http', 'direct'] as const).map((way) =>
    median(rounds.slice(2).map((round) => round[way])),
  );
  return { http: rounded(http), direct: rounded(direct) };
}

/** Moves go out on schedule whether or not earlier ones were answered, so a stall counts in full. */
async function fanOut(
  servers: Server[],
  locations: number,
  screensEach: number,
  targetMs: number,
): Promise<object> {
  const [warmUp, measured] = [10 * MOVES_PER_SECOND, 60 * MOVES_PER_SECOND];
  const owner = await setUpOwner(servers[0].api);
  const shops = await inParallel(locations, 1, async () => {
    const shop = await openShop(owner);
    const ids = await placeOrders(shop, (warmUp + measured) / locations);
    return {
      shop,
      ids,
      key: await shop.key('operator'),
      screens: [] as Screen[],
      sentAt: new Map<number, number>(),
    };
  });
  await inParallel(locations * screensEach, 4, async (n) => {
    const { shop, screens } = shops[Math.floor(n / screensEach)];
    screens.push(
      await openScreen(`${urlOf(servers[n % servers.length], shop)}/events`, owner.headers),
    );
  });

  const start = performance.now();
  await Promise.all(
    Array.from({ length: warmUp + measured }, async (_, n) => {
      await sleep(start + (n * 1000) / MOVES_PER_SECOND - performance.now());
      const { shop, ids, key, sentAt } = shops[n % locations];
      const atMs = performance.now();
      const { seq } = await post(
        `${urlOf(servers[n % servers.length], shop)}/orders/${ids.pop()}/move`,
        key.headers,
        MOVES[0],
      );
      if (n >= warmUp) sentAt.set(seq, atMs);
    }),
  );
  await sleep(3000);

  const delays = shops.flatMap(({ screens, sentAt }) =>
    screens.flatMap(({ arrivals, close }) => {
      close();
      return [...new Map(arrivals)]
        .filter(([seq]) => sentAt.has(seq))
        .map(([seq, atMs]) => atMs - Number(sentAt.get(seq)));
    }),
  );
  return {
    missed: measured * screensEach - delays.length,
    medianMs: rounded(median(delays)),
    ...against(percentile(delays, 0.95), targetMs),
  };
}

async function memory(server: Server): Promise<object> {
  const owner = await setUpOwner(server.api);
  const shop = await openShop(owner);
  const url = urlOf(server, shop);
  await must(shop.get(`${server.origin}/l/${shop.slug}/board`));
  const screens = await inParallel(200, 4, () => openScreen(`${url}/events`, owner.headers, false));
  const readings = await inParallel(10, 1, async () => {
    // A key for each 5,000 changes, to stay within the limit on requests.
    const key = await shop.key('operator');
    await inParallel(5000 / PATH.length, CLIENTS, async () => {
      const { id } = await must(key.post('/orders', ORDER));
      for (const move of MOVES) await post(`${url}/orders/${id}/move`, key.headers, move);
    });
    return Math.round(residentMb(server.pid));
  });
  await sleep(3000);
  for (const screen of screens) screen.close();
  const missed = screens.reduce((sum, { count }) => sum + 50_000 - count, 0);
  return { missed, mbAfterEach5000: readings.join(' '), ...against(Math.max(...readings), 500) };
}

const PARTS: Record<string, (engine: string) => Promise<object | undefined>> = {
  throughput: (engine) => withServer({ engine }, throughput),
  screens: (engine) => withServer({ engine }, (server) => fanOut([server], 1, 200, 60)),
  chain: async (engine) =>
    engine === 'sqlite'
      ? undefined
      : withServer({ engine }, (one) =>
          withServer({ env: { ...one.env, PORT: '0' } }, (other) =>
            fanOut([one, other], 100, 20, 150),
          ),
        ),
  memory: (engine) => withServer({ engine }, memory),
};

console.log(`${machine()}. The servers, PostgreSQL and this load share those cores.`);
for (const part of chosenAmong(Object.keys(PARTS))) {
  for (const engine of chosenEngines()) {
    const figures = await PARTS[part](engine);
    if (figures) console.log({ part, engine, ...figures });
  }
}
