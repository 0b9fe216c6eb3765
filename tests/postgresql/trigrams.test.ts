import { randomBytes } from 'node:crypto';
import { expect, vi } from 'vitest';
import { buildSearchIndex } from '@/lib/server/features/search/build-index';
import { prepareSearchIndex } from '@/lib/server/features/search/search-index';
import { must } from '../support/api-client';
import { buryOrders, found, storeOrders } from '../support/search';
import { apiOf, test } from '../support/server-test';
import { openShop, setUpOwner, shopAt } from '../support/shop';
import { onPostgres, throughPgBouncer, withUrl } from '../support/storage';

async function withOldOrder(app) {
  const shop = await openShop(await setUpOwner(apiOf(app)));
  const [{ id }] = await storeOrders(app, shop.location.id, [{ searchText: '#1# zbigniew' }]);
  await buryOrders(app, shop.location.id);
  return { shop, id };
}

async function expectSearch(app, { shop, id }, state) {
  const here = shopAt(apiOf(app).with(shop.headers), shop.location);
  await buildSearchIndex(app);
  expect((await must(here.get('/search-index'))).state).toBe(state);
  expect(await found(here, { q: 'zbigniew' })).toEqual([id]);
}

test('without the right to add pg_trgm, search works and says so, until someone adds it', async ({
  sites,
  onTestFinished,
}) => {
  const admin = await sites.empty();
  const role = `ticketrail_${randomBytes(6).toString('hex')}`;
  const asAdmin = (sql) => onPostgres(sql, admin.settings.DATABASE_URL);
  await asAdmin(`CREATE ROLE ${role} LOGIN PASSWORD 'x'; CREATE SCHEMA own AUTHORIZATION ${role}`);
  onTestFinished(() => onPostgres(`DROP ROLE ${role}`));
  const site = withUrl(admin, { username: role, password: 'x', search: '?schema=own' });

  const app = await sites.open(site);
  const old = await withOldOrder(app);
  await expectSearch(app, old, 'unavailable');
  const warn = vi.fn();
  await prepareSearchIndex(site, { warn });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/permission denied.*CREATE EXTENSION/)]]);

  await asAdmin('CREATE SCHEMA "Add ons"; CREATE EXTENSION pg_trgm SCHEMA "Add ons"');
  await expectSearch(await sites.open(site), old, 'unavailable');
  await asAdmin(`GRANT USAGE ON SCHEMA "Add ons" TO ${role}`);
  await expectSearch(await sites.open(site), old, 'ready');
});

test('an index that went with its extension is built again', async ({ sites }) => {
  const site = await sites.empty();
  const app = await sites.open(site);
  const old = await withOldOrder(app);
  await expectSearch(app, old, 'ready');
  await onPostgres('DROP EXTENSION pg_trgm CASCADE', site.settings.DATABASE_URL);
  await expectSearch(app, old, 'ready');

  const restarted = await sites.open(site);
  expect((await must(old.shop.get('/search-index'))).state).toBe('waiting');
  await expectSearch(restarted, old, 'ready');
});

test('installations that start together in one database each get an index', async ({ sites }) => {
  const site = await sites.empty();
  const apps = await Promise.all(
    ['one', 'two'].map((name) => sites.open(withUrl(site, { search: `?schema=${name}` }))),
  );
  for (const app of apps) await expectSearch(app, await withOldOrder(app), 'ready');
});

test.for(['SQL_ASCII', 'UTF8'])(
  'any alphabet is found in the locale C and %s',
  async (encoding, { sites }) => {
    const site = await sites.empty();
    const name = new URL(site.settings.DATABASE_URL).pathname.slice(1);
    await onPostgres(`DROP DATABASE ${name}`);
    await onPostgres(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING ${encoding} LOCALE 'C'`);
    const app = await sites.open(site);
    const shop = await openShop(await setUpOwner(apiOf(app)));
    const [{ id }] = await storeOrders(app, shop.location.id, [
      { searchText: '#1# 王小明 абвгде', placedAt: new Date('2020-01-01') },
      ...Array(300).fill({ searchText: '#2# абвг вгде' }),
    ]);
    await buildSearchIndex(app);
    for (const q of ['明', '王小', '王小明', 'абвгде'])
      expect(await found(shop, { q })).toEqual([id]);
  },
);

test.skipIf(!process.env.TEST_PGBOUNCER_URL)(
  'the index is made, built and asked through PgBouncer in transaction mode',
  async ({ sites }) => {
    const site = throughPgBouncer(await sites.empty(), 'by_transaction');
    const app = await sites.open(withUrl(site, { search: '?schema=ours' }));
    await expectSearch(app, await withOldOrder(app), 'ready');
  },
);
