import { expect, inject, vi } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { reindexOrders } from '@/lib/server/features/orders/reindex-orders';
import { BATCH_SIZE, buildSearchIndex } from '@/lib/server/features/search/build-index';
import { must } from '../support/api-client';
import { buryOrders, found, matching, storeOrders } from '../support/search';
import { apiOf, test } from '../support/server-test';
import { openShop, setUpOwner, shopAt } from '../support/shop';
import { ENGINES } from '../support/storage';

const isSqlite = inject('engine') === 'sqlite';
const stateOf = (shop) => must(shop.get('/search-index'));
const named = (name, more) => ({ searchText: `#1# ${name}`, ...more });

const entriesOf = ({ db }, { id }) =>
  db.$queryRaw`SELECT "orderId", "searchText" FROM search_entry WHERE "locationId" = ${id} ORDER BY 1`;

async function expectIndexToMirrorOrders(app, location) {
  const orders = await app.db
    .$queryRaw`SELECT id AS "orderId", "searchText" FROM "Order" WHERE "locationId" = ${location.id} ORDER BY 1`;
  expect(await entriesOf(app, location)).toEqual(orders);
}

test('older orders are found through the index, and by nothing else', async ({ app, shop }) => {
  const [{ id }] = await storeOrders(app, shop.location.id, [named('zbigniew')]);
  await buryOrders(app, shop.location.id);
  await buildSearchIndex(app);
  expect(await found(shop, { q: 'zbigniew' })).toEqual([id]);
  const table = isSqlite ? 'search_row' : 'search_entry';
  await app.db.$executeRawUnsafe(`DELETE FROM ${table} WHERE "orderId" = '${id}'`);
  expect(await found(shop, { q: 'zbigniew' })).toEqual([]);
});

test('a word whose trigrams are all common is found, anywhere in a long text', async ({
  app,
  shop,
}) => {
  const at = (start) =>
    named(`${'x'.repeat(start)}margerita 王`, { placedAt: new Date('2020-01-01') });
  const wanted = [0, 1, 488, 491, 492, 493, 494, 495, 496, 497, 994, 995].map(at);
  const rows = await storeOrders(app, shop.location.id, [
    ...wanted,
    ...Array(600).fill(named('margherita burger')),
  ]);
  await buildSearchIndex(app);
  for (const q of ['margerita', 'argerit 王', 'ge ta 王'])
    expect(await found(shop, { q })).toEqual(matching(rows.slice(0, wanted.length), { q }));
});

test('a filter that few of a word’s many orders pass still finds them all', async ({
  app,
  shop,
}) => {
  const orders = Array.from({ length: 1500 }, (_, n) =>
    named('pizza', {
      placedAt: new Date(1.7e12 + n * 1e7),
      status: n % 700 ? 'DELIVERED' : 'CANCELLED',
    }),
  );
  const rows = await storeOrders(app, shop.location.id, orders);
  await buildSearchIndex(app);
  const asked = { q: 'pizza', status: 'CANCELLED' };
  expect(await found(shop, asked)).toEqual(matching(rows, asked));
});

test('an edit is found at once, and a move leaves the index alone', async ({ app, shop }) => {
  await buryOrders(app, shop.location.id);
  await buildSearchIndex(app);
  const order = await shop.order('RECEIVED', { customer: { name: 'Zbigniew' } });
  await must(
    shop.patch(`/orders/${order.id}`, { version: order.version, customer: { name: 'Wojtek' } }),
  );
  expect(await found(shop, { q: 'zbigniew' })).toEqual([]);
  expect(await found(shop, { q: 'wojtek' })).toEqual([order.id]);

  const written = isSqlite
    ? 'SELECT id, hex(block) FROM search_trigrams_data'
    : 'SELECT ctid::text, xmin::text FROM search_entry ORDER BY "orderId"';
  const before = await app.db.$queryRawUnsafe(written);
  await shop.advance(order, 'READY');
  expect(await app.db.$queryRawUnsafe(written)).toEqual(before);
});

test('an erased customer leaves the index, down to its pages', async ({ app, shop }) => {
  await buildSearchIndex(app);
  const order = await shop.order('RECEIVED', { customer: { name: 'ᚠᚢᚦ' } });
  await shop.advance(order, 'DELIVERED');
  await buryOrders(app, shop.location.id);
  // A page keeps only the bytes in which a trigram differs from the one before it.
  const stored = async () => {
    const [{ count }] = await app.db.$queryRawUnsafe(
      isSqlite
        ? `SELECT count(*) AS count FROM (SELECT block FROM search_trigrams_data UNION ALL SELECT term FROM search_trigrams_idx)
           WHERE instr(block, CAST('ᚢᚦ' AS BLOB))`
        : `SELECT count(*) FROM search_entry entry WHERE entry::text LIKE '%ᚦ%'`,
    );
    return Number(count);
  };
  expect(await stored()).toBeGreaterThan(0);

  await must(shop.post(`/orders/${order.id}/erase-customer`));
  expect(await stored()).toBe(0);
  expect(await found(shop, { q: 'ᚠᚢᚦ' })).toEqual([]);
  expect(await found(shop, { q: order.items[0].name })).toEqual([order.id]);
  await expectIndexToMirrorOrders(app, shop.location);
});

test('a deleted location takes its index with it', async ({ app, shop }) => {
  await storeOrders(app, shop.location.id, [named('gone for good')]);
  await buildSearchIndex(app);
  await app.db.location.delete({ where: { id: shop.location.id } });
  const table = isSqlite ? 'search_row' : 'search_entry';
  const left = `SELECT 1 FROM ${table} WHERE "searchText" LIKE '%gone for good'
    UNION ALL SELECT 1 FROM search_location WHERE "locationId" = '${shop.location.id}'`;
  expect(await app.db.$queryRawUnsafe(left)).toEqual([]);
});

test('a build shows its progress, and goes on where it was stopped', async ({ sites }) => {
  const site = await sites.empty();
  const app = await sites.open(site);
  const shop = await openShop(await setUpOwner(apiOf(app)));
  const orders = Array.from({ length: 10 * BATCH_SIZE }, (_, n) =>
    named(n % 100 ? 'ana' : 'zbigniew', { placedAt: new Date(1.7e12 + n), phoneKey: `${n}` }),
  );
  const rows = await storeOrders(app, shop.location.id, orders);
  expect(await stateOf(shop)).toEqual({ state: 'waiting', percent: 0 });

  const stopping = new AbortController();
  const info = vi.spyOn(app.log, 'info').mockImplementation((line) => {
    if (line.includes('30%')) stopping.abort();
  });
  await buildSearchIndex(app, new Map(), stopping.signal);
  expect(info).toHaveBeenLastCalledWith(`The search index of ${shop.location.slug} is 30% built.`);
  expect(await stateOf(shop)).toEqual({ state: 'building', percent: 30 });
  expect(await found(shop, { q: 'zbigniew' })).toEqual(matching(rows, { q: 'zbigniew' }));

  // Orders change on both sides of the place that the build has reached.
  for (const { id } of [rows[0], rows[900]]) await must(shop.post(`/orders/${id}/erase-customer`));
  await storeOrders(app, shop.location.id, [
    named('early', { placedAt: new Date(1e12) }),
    named('late'),
  ]);
  const servers = isSqlite ? [app, app] : [app, await sites.open(site)];
  await Promise.all(servers.map((server) => buildSearchIndex(server)));
  expect(await stateOf(shop)).toEqual({ state: 'ready', percent: 100 });
  await expectIndexToMirrorOrders(app, shop.location);
});

test('a build waits for new search texts, and a built index follows them', async ({
  app,
  shop,
}) => {
  const where = { id: shop.location.id };
  const orders = Array(5).fill(named('outdated', { customerName: 'Zbigniew' }));
  await storeOrders(app, where.id, orders);
  await app.db.location.update({ where, data: { reindexCursor: '' } });
  await buildSearchIndex(app);
  expect(await stateOf(shop)).toEqual({ state: 'building', percent: 0 });
  await reindexOrders(app);
  await buildSearchIndex(app);
  expect((await stateOf(shop)).state).toBe('ready');

  await app.db.order.updateMany({
    where: { locationId: where.id },
    data: { customerName: 'Wojtek' },
  });
  await app.db.location.update({ where, data: { reindexCursor: '' } });
  await reindexOrders(app);
  expect(await found(shop, { q: 'wojtek' })).toHaveLength(5);
  await expectIndexToMirrorOrders(app, shop.location);
});

test.for(ENGINES)('a backup restored on %s ends with a right index', async (engine, { sites }) => {
  const first = await sites.open(await sites.empty());
  const shop = await openShop(await setUpOwner(apiOf(first)));
  const [{ id }] = await storeOrders(first, shop.location.id, [named('zbigniew')]);
  await buryOrders(first, shop.location.id);
  await buildSearchIndex(first);
  const backup = await keepBackup(first, 'manual');

  // The second restore replaces an index that knows an order which the backup lacks.
  const site = await sites.empty(engine);
  for (let round = 0; round < 2; round++) {
    await restoreBackup(site, backup);
    const app = await sites.open(site);
    const restored = shopAt(apiOf(app).with(shop.headers), shop.location);
    expect(await found(restored, { q: 'zbigniew' })).toEqual([id]);
    await buildSearchIndex(app);
    expect((await stateOf(restored)).state).toBe('ready');
    expect(await found(restored, { q: 'zbigniew' })).toEqual([id]);
    await expectIndexToMirrorOrders(app, shop.location);
    await storeOrders(app, shop.location.id, [named('zbigniew')]);
    await app.close();
  }
});
