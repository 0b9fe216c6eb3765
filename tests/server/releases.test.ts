import { readdirSync } from 'node:fs';
import { expect, inject } from 'vitest';
import { storeDailyTotals } from '@/lib/server/features/reports/store-totals';
import { migrationsFor } from '@/lib/server/platform/db/migrations';
import checksums from '../fixtures/releases/checksums.json';
import { cookieFrom, must } from '../support/api-client';
import { SHOP_SECRET } from '../support/lived-in';
import { layOutRelease, RELEASES_FOLDER } from '../support/released-data';
import { apiOf, test } from '../support/server-test';
import { EXAMPLE_ORDER, OWNER, shopAt } from '../support/shop';
import { vendorOf, wooOrder } from '../support/vendors';

const RELEASES = readdirSync(RELEASES_FOLDER).flatMap(
  (name) => /^(.+)\.db\.gz$/.exec(name)?.[1] ?? [],
);

test.for(RELEASES)('the data of %s opens whole', async (release, { sites }) => {
  const site = await sites.empty();
  const counts = await layOutRelease(site, release);
  const app = await sites.open(site);
  for (const [table, count] of Object.entries(counts)) {
    const [row] = await app.db.$queryRawUnsafe(`SELECT count(*) AS count FROM "${table}"`);
    expect(Number(row.count), table).toBe(count);
  }

  const api = apiOf(app);
  const shop = shopAt(api.with(cookieFrom(await api.post('/session', OWNER))), {
    slug: 'lived-in',
  });
  const [example] = (await must(shop.get('/orders?q=Test Customer'))).orders;
  expect(example).toMatchObject({
    ...EXAMPLE_ORDER,
    total: 2050,
    placedAt: '2026-03-01T18:02:00.000Z',
    promisedAt: '2026-03-01T18:40:00.000Z',
  });
  expect((await must(shop.get(''))).country).toBe('ES');
  expect((await must(shop.get('/customer?phone=0012025550100'))).customer?.name).toBe(
    'Test Customer',
  );
  expect((await must(shop.get('/customer?phone=%2B13025550100'))).customer).toBeNull();
  const march = () => must(shop.get('/reports/summary?from=2026-03-01&to=2026-03-31'));
  const unstored = await march();
  await storeDailyTotals(app);
  const where = { businessDay: { startsWith: '2026-03' }, isDue: false };
  expect(await app.db.dailyTotals.count({ where })).toBe(2);
  expect(await march()).toEqual(unstored);
  expect((await shop.advance(example, 'DELIVERED')).history).toHaveLength(6);
  expect(await must(shop.get('/reports/summary?from=2026-03-28&to=2026-03-28'))).toMatchObject({
    revenue: 5_000_000_000,
    riders: [{ name: 'Marco' }],
  });

  const { printers } = await must(shop.get('/printers'));
  // Version 0.1.0 had no choice of code page, and printed with all of Epson's.
  const codePage = release === '0.1.0' ? 'epson' : 'cp437';
  expect(printers).toMatchObject([{ name: 'Pass', codePage }]);

  const [channel] = (await must(shop.get('/channels'))).channels;
  const woo = vendorOf(shop, { ...channel, secret: SHOP_SECRET });
  await must(woo.send('order.created', wooOrder()));
  await must(woo.send('order.created', wooOrder({ id: 502 })));
  expect((await woo.orders()).filter(({ source }) => source === 'woocommerce')).toHaveLength(2);
});

test('no released migration has been edited', () => {
  const engine = inject('engine');
  const migrations = migrationsFor({ packageRoot: process.cwd() }, engine);
  expect(
    Object.fromEntries(migrations.map(({ name, checksum }) => [name, checksum])),
  ).toMatchObject(checksums[engine]);
});
