import { expect } from 'vitest';
import { systemScope } from '@/lib/server/platform/write/scope';
import { changeLocation } from '@/lib/server/platform/write/change-location';
import { insertOrder } from '@/lib/server/features/orders/create-order';
import { batchesOf } from '@/lib/server/features/imports/batches';
import { storeOrders } from '@/lib/server/features/imports/store-orders';
import { buildSearchIndex } from '@/lib/server/features/search/build-index';
import { MAX_AMOUNT } from '@/lib/domain/money';
import { must } from '../../support/api-client';
import { imported } from '../../support/imports';
import { test } from '../../support/server-test';
import { EXAMPLE_ORDER, MENU, openShop, SOUP } from '../../support/shop';

const pastRow = (n) => `A-${n},Ana,Pie,1,5,2019-03-07 13:00`;
const fileOf = (rows) => ['Order,Customer,Item,Qty,Price,Date', ...rows].join('\n');
const range = (count) => Array.from({ length: count }, (_, n) => n);

async function rowsAt({ db }, { location }) {
  return db.order.findMany({
    where: { locationId: location.id },
    include: { history: true },
    orderBy: { id: 'asc' },
  });
}

test('a batch stores what its orders would store one by one', async ({ app, owner, clock }) => {
  const at = '2026-03-01T19:00:00.000Z';
  const tooDear = { items: [{ name: 'Gold', quantity: 2, unitPrice: MAX_AMOUNT }] };
  const batch = [
    [
      { ...EXAMPLE_ORDER, displayNumber: '7' },
      { status: 'DELIVERED', at },
    ],
    [
      { ...SOUP, placedAt: at },
      { status: 'CANCELLED', reason: 'Sold out' },
    ],
    [tooDear, { status: 'DELIVERED' }],
    [{ ...SOUP, displayNumber: '7' }, { status: 'RECEIVED' }],
    [tooDear, { status: 'RECEIVED' }],
    [{ ...SOUP, type: 'COLLECTION', displayNumber: '7' }, { status: 'DELIVERED' }],
    [SOUP, { status: 'READY' }],
    [
      { ...SOUP, placedAt: at, currency: 'USD' },
      { status: 'DELIVERED', at },
    ],
  ].map(([order, arrival]) => ({ order, arrival }));

  async function storedBy(store) {
    const shop = await openShop(owner);
    await shop.menu(...MENU);
    const scope = systemScope(app, shop.location);
    const outcomes = await changeLocation(scope, store);
    const events = await app.db.event.findMany({ where: { locationId: shop.location.id } });
    const text = JSON.stringify(await rowsAt(app, shop), (name, value) =>
      /^(id|orderId|locationId|trackingToken)$/.test(name)
        ? undefined
        : typeof value === 'bigint'
          ? `${value}`
          : value,
    );
    return {
      rows: JSON.parse(text),
      refusals: outcomes.map(({ code }) => code),
      events: events.length,
    };
  }

  const together = await storedBy((change) => storeOrders(change, batch, false));
  const oneByOne = await storedBy(async (change) => {
    const outcomes = [];
    for (const { order, arrival } of batch)
      outcomes.push(
        await insertOrder(change, order, { ...arrival, isPast: true, isImported: true }),
      );
    return outcomes;
  });
  expect(together).toEqual(oneByOne);
  expect(together.rows.map(({ displayNumber }) => displayNumber)).toEqual([
    '7',
    '1',
    '7',
    '7',
    '2',
    '3',
  ]);
  expect(together.rows[0].history).toMatchObject([
    { type: 'created', at: new Date(clock.now()).toISOString() },
  ]);
});

test('two imports of one file at once store each order once, and leave no gap in the log', async ({
  app,
  shop,
}) => {
  await buildSearchIndex(app);
  const isOpen = (n) => n % 25 === 0;
  const file = fileOf(
    range(300).map((n) => (isOpen(n) ? pastRow(n).replace('2019', '2039') : pastRow(n))),
  );
  const [one, other] = await Promise.all([
    imported(shop, file),
    imported(shop, file),
    shop.order(),
  ]);
  expect([one.created + other.created, one.duplicates + other.duplicates]).toEqual([300, 300]);

  const rows = await rowsAt(app, shop);
  expect(rows.map(({ history }) => history.length)).toEqual(Array(301).fill(1));
  const where = { locationId: shop.location.id };
  const events = await app.db.event.findMany({ where, orderBy: { seq: 'asc' } });
  expect(events.map(({ seq }) => seq)).toEqual(range(events.length).map((n) => n + 1));
  expect(events.filter(({ type }) => type === 'order')).toHaveLength(13);
  expect((await must(shop.get('/board'))).seq).toBe(events.length);
  expect((await must(shop.get('/orders?q=%23A-1'))).orders).toMatchObject([{ externalId: 'A-1' }]);
});

test('an import that breaks off keeps whole batches, and a second try adds the rest', async ({
  app,
  shop,
}) => {
  const file = fileOf(range(200).map(pastRow));
  const { level } = app.log;
  app.log.level = 'silent';
  await app.db.$executeRawUnsafe(
    `CREATE UNIQUE INDEX snag ON "Order" ("locationId") WHERE "displayNumber" IN ('A-0', 'A-130') AND "locationId" = '${shop.location.id}'`,
  );
  expect((await shop.post('/imports', file)).status).toBe(500);
  await app.db.$executeRawUnsafe('DROP INDEX snag');
  app.log.level = level;

  const kept = await rowsAt(app, shop);
  expect(kept.length).toBeGreaterThan(0);
  expect(kept.every(({ history }) => history.length === 1)).toBe(true);
  expect(await imported(shop, file)).toMatchObject({
    created: 200 - kept.length,
    duplicates: kept.length,
  });
  expect((await rowsAt(app, shop)).map(({ externalId }) => externalId)).toEqual(
    range(200).map((n) => `A-${n}`),
  );
});

test('entries with one key never share a batch', () => {
  const entries = [...'abacc'].map((value) => ({ value }));
  const batches = [...batchesOf(entries, { costOf: () => 1, keyOf: (value) => value })];
  expect(batches.map((batch) => batch.map(({ value }) => value).join(''))).toEqual([
    'ab',
    'ac',
    'c',
  ]);
});
