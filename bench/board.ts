import { chromium, type BrowserContext, type BrowserContextOptions } from '@playwright/test';
import { seededRandom } from '@/lib/server/features/sample/random';
import { sampleOrder } from '@/lib/server/features/sample/sample-order';
import { must } from '../tests/support/api-client';
import { launchOptions } from '../tests/support/browser';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { serveBaselines } from './support/baselines';
import { against, inParallel, machine, median, rounded } from './support/figures';
import { loadAndDrag, openProbe, type Run } from './support/page-probe';
import { timeTileTaps } from './support/tile-taps';

const ROUNDS = 5;
const PATH = ['RECEIVED', 'CONFIRMED', 'PREPARING', 'READY', 'PICKED_UP', 'DELIVERED'];

const random = seededRandom(1);
const server = await startServer();
const owner = await setUpOwner(server.api);
const browser = await chromium.launch(launchOptions);
type Shop = Awaited<ReturnType<typeof openShop>>;

/** Adds orders and takes the nth of them `stepsFor(n)` steps along. */
async function addOrders(
  shop: Shop,
  count: number,
  stepsFor: (index: number) => number,
): Promise<void> {
  const key = await shop.key('operator');
  const orders = await inParallel(count, 4, () =>
    must(key.post('/orders', sampleOrder(shop.location, random, 'DELIVERY'))),
  );
  for (let step = 1; step < PATH.length; step++) {
    const moves = orders
      .filter((_, index) => stepsFor(index) >= step)
      .map(({ id }) => ({
        orderId: id,
        from: PATH[step - 1],
        to: PATH[step],
        courierName: 'Marco',
      }));
    while (moves.length > 0) await must(key.post('/moves', { moves: moves.splice(0, 50) }));
  }
}

async function busyShop(count: number): Promise<Shop> {
  const shop = await openShop(owner);
  await addOrders(shop, count, (index) => index % 5);
  return shop;
}

async function signedIn(
  options: BrowserContextOptions = { viewport: { width: 1920, height: 1080 } },
): Promise<BrowserContext> {
  const context = await browser.newContext(options);
  const [name, value] = owner.headers.Cookie.split('=');
  await context.addCookies([{ name, value, url: server.origin }]);
  return context;
}

const boardOf = (shop: Shop): string => `${server.origin}/l/${shop.slug}/board`;

async function compareDrags(large: Shop, small: Shop): Promise<void> {
  const baselines = await serveBaselines(await must(large.get('/board')));
  const urls = {
    ours: boardOf(large),
    oursAt200: boardOf(small),
    plain: `${baselines.origin}/plain`,
    floor: `${baselines.origin}/floor`,
  };
  const runs: Record<string, Run[]> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, url] of Object.entries(urls)) {
      const context = await signedIn();
      (runs[name] ??= []).push(await loadAndDrag(await openProbe(context), url));
      await context.close();
    }
  }
  baselines.close();

  const medianOf = (all: Run[]): Run =>
    Object.fromEntries(
      Object.keys(all[0]).map((key) => [key, rounded(median(all.map((run) => run[key])))]),
    );
  const medians = Object.fromEntries(
    Object.entries(runs).map(([name, all]) => [name, medianOf(all)]),
  );
  const { ours, oursAt200, plain, floor } = medians;
  console.table(medians);
  console.table({
    'drag CPU / plain': against(ours.dragMs / plain.dragMs, 0.4),
    'longest frame / plain': against(ours.longestFrameMs / plain.longestFrameMs, 0.2),
    'drag CPU / bare element': against(ours.dragMs / floor.dragMs, 1.5),
    'drag CPU / ours at 200': against(ours.dragMs / oursAt200.dragMs, 1.2),
    'load CPU / plain': against(ours.loadMs / plain.loadMs, 0.7),
    'script, kB gzipped': against(ours.scriptKb, 300),
    'floor drag CPU / plain': { measured: rounded(floor.dragMs / plain.dragMs) },
  });
}

/** Streams whole lives of orders past an open board: six changes each. */
async function watchMemory(shop: Shop): Promise<void> {
  const { page, metric, collectGarbage } = await openProbe(await signedIn());
  await page.goto(boardOf(shop));
  const rows = [];
  for (let changes = 0; changes <= 12_000; changes += 2400) {
    for (let batch = 0; changes > 0 && batch < 8; batch++) await addOrders(shop, 50, () => 5);
    await page.waitForTimeout(3000);
    await collectGarbage();
    rows.push({
      changes,
      heapMb: rounded((await metric('JSHeapUsedSize')) / 1e6),
      domNodes: await metric('Nodes'),
    });
  }
  console.table(rows);
}

/** 300 dishes in ten categories. Every other one has three sizes and fourteen toppings. */
async function tapMenu(): Promise<void> {
  const shop = await busyShop(40);
  const options = Array.from({ length: 14 }, (_, n) => ({ name: `Topping ${n}`, unitPrice: 100 }));
  const group = await must(shop.post('/option-groups', { name: 'Toppings', min: 0, options }));
  const sizes = ['Small', 'Medium', 'Large'].map((name, n) => ({ name, price: 800 + 200 * n }));
  for (let n = 0; n < 300; n++) {
    const choices = n % 2 === 0 && { sizes, optionGroupIds: [group.id] };
    await shop.menu({
      name: `Dish number ${n}`,
      category: `Category ${Math.floor(n / 30)}`,
      ...choices,
    });
  }
  const tablet = await signedIn({ viewport: { width: 1180, height: 820 }, hasTouch: true });
  console.table(await timeTileTaps(tablet, boardOf(shop)));
  await tablet.close();
}

const [part] = process.argv.slice(2);

try {
  console.log(`${machine()}, Chromium ${browser.version()}. Medians of ${ROUNDS} rounds.`);
  if (!part || part === 'menu') await tapMenu();
  if (part !== 'menu') {
    const large = await busyShop(2000);
    await compareDrags(large, await busyShop(200));
    if (part !== 'drag') await watchMemory(large);
  }
} finally {
  await browser.close();
  await server.remove();
}
