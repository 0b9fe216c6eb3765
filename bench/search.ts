import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { inParallel, machine, median, percentile, rounded } from './support/figures';
import { timeMoves } from './support/moves';
import { addSearchedOrders, SEARCHES } from './support/searched-orders';

const TARGET_MS = 100;
const TARGET_RATIO = 2;
const ROUNDS = 15;

const args = process.argv.slice(2);
const named = <T>(given: T[], all: T[]): T[] => (given.length > 0 ? given : all);
const sizes = named(args.map(Number).filter(Boolean), [100_000, 1_000_000]);
const engines = named(
  ENGINES.filter((engine) => args.includes(engine)),
  ENGINES,
);

const secondsSince = (start: number): number => rounded((performance.now() - start) / 1000);

/** Starts a server on orders that have no index yet, as after an upgrade, and waits until they do. */
async function upgrade(server, size: number) {
  const owner = await setUpOwner(server.api);
  const [shop, other] = [await openShop(owner), await openShop(owner)];
  const [key, orders] = [await shop.key('manager'), await inParallel(50, 1, () => shop.order())];
  await server.stop('SIGTERM');
  const seeding = performance.now();
  await addSearchedOrders(server.env, shop.location.id, other.location.id, size);
  const seedSeconds = secondsSince(seeding);

  await server.start();
  const building = performance.now();
  const moves: number[] = [];
  for (const place of [shop, other]) {
    while ((await must(place.get('/search-index'))).state !== 'ready') {
      const rotated = [orders[(moves.length / 10) % orders.length]];
      moves.push(...(await timeMoves(key, rotated, 5, (count) => count >= 10)));
    }
  }
  const moveP95Ms = rounded(percentile(moves, 0.95));
  console.log({ size, seedSeconds, buildSeconds: secondsSince(building), moveP95Ms });
  return key;
}

async function timeSearch(key, query: string, expected: number): Promise<number> {
  const start = performance.now();
  const { orders } = await must(key.get(`/orders?q=${encodeURIComponent(query)}`));
  if (orders.length !== expected) throw new Error(`"${query}" found ${orders.length} orders`);
  return performance.now() - start;
}

/** The sizes take turns, so that the machine's moods fall on all alike. */
async function timeSearches(keys: object[]): Promise<object[]> {
  const rows = [];
  for (const [search, query, expected] of SEARCHES) {
    const times = keys.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, key] of keys.entries())
        times[index].push(await timeSearch(key, query, expected));
    }
    const medians = times.map(median);
    const ratio = medians.at(-1) / medians[0];
    rows.push({
      search,
      query,
      ...Object.fromEntries(sizes.map((size, index) => [`ms at ${size}`, rounded(medians[index])])),
      ratio: rounded(ratio),
      met: medians.at(-1) < TARGET_MS && ratio <= TARGET_RATIO,
    });
  }
  return rows;
}

console.log(
  `${machine()}. Targets: under ${TARGET_MS} ms, and a ratio of at most ${TARGET_RATIO}.`,
);
for (const engine of engines) {
  console.log(engine);
  const [servers, keys] = [[], []];
  try {
    for (const size of sizes) {
      servers.push(await startServer({ engine }));
      keys.push(await upgrade(servers.at(-1), size));
    }
    console.table(await timeSearches(keys));
  } finally {
    await Promise.all(servers.map((server) => server.remove()));
  }
}
