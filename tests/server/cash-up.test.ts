import { expect } from 'vitest';
import { must } from '../support/api-client';
import { countOf, dayOf, deliverForCash, giveFloat, holdingOf, settle } from '../support/cash';
import { test as serverTest } from '../support/server-test';

const test = serverTest.extend({
  /** He has a float of 20.00, and has collected 12.00 and 30.00. */
  async marco({ shop, clock }, provide) {
    clock.set('2026-03-06T19:00:00Z');
    const rider = await shop.rider('Marco');
    await giveFloat(shop, rider, 2000);
    const small = await deliverForCash(shop, rider, 1000, {
      tip: 200,
      customer: { name: 'Wilhelmina Quist' },
    });
    clock.advance(60_000);
    await provide({ ...rider, small, large: await deliverForCash(shop, rider, 3000) });
  },
});

const reopen = (shop, ...orders) =>
  must(shop.post('/cash', { orderIds: orders.map(({ id }) => id), isSettled: false }));
const takeBack = (shop, { id }) => must(shop.post(`/settlements/${id}/undo`));
const undo = (shop, order) => must(shop.post(`/orders/${order.id}/undo`, { from: 'DELIVERED' }));
const STALE = { status: 409, body: { code: 'stale' } };

test('a float is recorded with who gave it, and the last one is offered again', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-06T19:00:00Z');
  const [marco, aisha] = [await shop.rider('Marco'), await shop.rider('Aisha')];
  const operator = await shop.key('operator');
  const floatOf = ({ id }) => must(operator.get(`/riders/${id}/float`));
  expect(await floatOf(marco)).toEqual({ currency: 'EUR', amount: 0, lastUsed: null, changes: [] });

  await giveFloat(operator, marco, 3000);
  await giveFloat(operator, marco, 3000);
  expect(await operator.put(`/riders/${marco.id}/float`, { amount: 1000, from: 0 })).toMatchObject(
    STALE,
  );
  await giveFloat(operator, marco, 2000);
  expect((await floatOf(marco)).changes).toMatchObject([
    { actor: 'operator key', at: '2026-03-06T19:00:00.000Z', amount: 3000, balance: 3000 },
    { amount: -1000, balance: 2000 },
  ]);
  expect(await floatOf(aisha)).toMatchObject({ amount: 0, lastUsed: 2000 });
  expect(await must(marco.phone.get(''))).toMatchObject({
    cash: [],
    floats: [{ currency: 'EUR', amount: 2000 }],
  });
  expect(await must(shop.get('/cash'))).toEqual({ cash: [] });

  await giveFloat(operator, aisha, 500);
  await giveFloat(operator, marco, 0);
  expect(await floatOf(marco)).toMatchObject({ amount: 0, lastUsed: 2000 });
  expect(await holdingOf(shop, marco)).toBeUndefined();
});

test('a count records its difference, its note and who counted', async ({ shop, marco }) => {
  expect(await holdingOf(shop, marco)).toMatchObject({
    float: 2000,
    expected: 6200,
    orders: [
      { displayNumber: '1', deliveredAt: '2026-03-06T19:00:00.000Z', amount: 1200, tip: 200 },
      { displayNumber: '2', amount: 3000, tip: 0 },
    ],
  });
  const result = await settle(await shop.key('manager'), marco, { counted: 5700, note: 'Lost' });
  expect(result.difference).toBe(-500);
  expect(await dayOf(shop)).toMatchObject({
    settlements: [
      { actor: 'manager key', float: 2000, expected: 6200, counted: 5700, note: 'Lost' },
    ],
    settled: { counted: 5700, difference: -500, uncounted: 0 },
    holdings: [],
  });
  expect(await must(marco.phone.get(''))).toMatchObject({ cash: [], floats: [] });
});

test('a rider can keep the float, and be settled for it alone after being removed', async ({
  shop,
  marco,
}) => {
  await settle(shop, marco, { float: undefined, expected: 4200, counted: 4200 });
  await must(shop.delete(`/riders/${marco.id}`));
  expect(await holdingOf(shop, marco)).toMatchObject({ orders: [], expected: 2000 });
  await settle(shop, marco, { counted: 2100 });
  expect(await dayOf(shop)).toMatchObject({
    settled: { counted: 6300, difference: 100 },
    holdings: [],
  });
});

test('of two counts at once one stands, and its retry gets the same answer', async ({
  shop,
  marco,
}) => {
  const count = countOf(await holdingOf(shop, marco));
  const send = (key) => shop.post('/settlements', count, { 'Idempotency-Key': key });
  const replies = await Promise.all(['one', 'two'].map(send));
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect([(await send('one')).body, (await send('two')).body]).toEqual(
    replies.map(({ body }) => body),
  );
  expect(await shop.post('/settlements', count)).toMatchObject(STALE);
  expect((await dayOf(shop)).settlements).toHaveLength(1);
});

test('an order that is delivered during the count stays owed', async ({ shop, marco }) => {
  const count = countOf(await holdingOf(shop, marco));
  const late = await deliverForCash(shop, marco, 700);
  await must(shop.post('/settlements', count));
  expect(await holdingOf(shop, marco)).toMatchObject({ orders: [{ id: late.id }], expected: 700 });
});

test.for([
  ['an order is undone', (shop, { small }) => undo(shop, small)],
  ['the float is changed', (shop, marco) => giveFloat(shop, marco, 2500)],
  [
    'an order is handed in',
    (shop, { small }) => must(shop.post('/cash', { orderIds: [small.id] })),
  ],
  [
    'an order is edited',
    async (shop, { small }) => {
      const { id, version } = await undo(shop, small);
      await shop.advance(
        await must(shop.patch(`/orders/${id}`, { version, tip: 300 })),
        'DELIVERED',
      );
    },
  ],
])('a count is stale if %s meanwhile', async ([, change], { shop, marco }) => {
  const count = countOf(await holdingOf(shop, marco));
  await change(shop, marco);
  const before = await dayOf(shop);
  expect(await shop.post('/settlements', count)).toMatchObject(STALE);
  expect(await dayOf(shop)).toEqual(before);
});

test('a count of nothing, of less than nothing or of another’s orders is refused', async ({
  shop,
  marco,
}) => {
  const holding = await holdingOf(shop, marco);
  const statusOf = async (fields) =>
    (await shop.post('/settlements', countOf(holding, fields))).status;
  expect(await statusOf({ orderIds: [], float: 0, expected: 0 })).toBe(422);
  expect(await statusOf({ counted: -1 })).toBe(422);
  const ordersOnly = { float: undefined, expected: 4200 };
  expect(await statusOf({ ...ordersOnly, riderId: (await shop.rider('Aisha')).id })).toBe(409);
  expect(await statusOf({ ...ordersOnly, currency: 'USD' })).toBe(409);
});

test('a settlement that is taken back stays on the page, and its float joins a newer one', async ({
  shop,
  marco,
}) => {
  const first = await settle(shop, marco, { counted: 5700 });
  await giveFloat(shop, marco, 1000);
  await takeBack(await shop.key('manager'), first);
  expect(await holdingOf(shop, marco)).toMatchObject({
    float: 3000,
    expected: 7200,
    earlierCounts: [{ counted: 5700 }],
  });

  await settle(shop, marco);
  await takeBack(shop, first);
  expect(await dayOf(shop)).toMatchObject({
    settlements: [
      { counted: 5700, takenBack: { actor: 'manager key' } },
      { counted: 7200, takenBack: null },
    ],
    settled: { counted: 7200, difference: 0 },
    holdings: [],
  });
});

test('an order that is reopened leaves an exact count, and is not counted twice', async ({
  shop,
  marco,
}) => {
  const first = await settle(shop, marco);
  await reopen(shop, marco.large);
  expect(await dayOf(shop)).toMatchObject({
    settlements: [{ orders: [{ isReopened: false }, { isReopened: true }], takenBack: null }],
    settled: { counted: 3200, difference: 0 },
    holdings: [{ expected: 3000 }],
  });
  await settle(shop, marco);
  expect((await dayOf(shop)).settled).toMatchObject({ counted: 6200, difference: 0 });

  await takeBack(shop, first);
  expect(await holdingOf(shop, marco)).toMatchObject({
    orders: [{ id: marco.small.id }],
    expected: 3200,
  });
});

test('reopening the order that a count was short of takes the count back, to come out exact', async ({
  shop,
  marco,
}) => {
  await settle(shop, marco, { counted: 3200 });
  await reopen(shop, marco.large);
  const { id, version } = await undo(shop, marco.large);
  const byCard = await must(shop.patch(`/orders/${id}`, { version, payment: { method: 'CARD' } }));
  await shop.advance(byCard, 'DELIVERED');
  expect(await holdingOf(shop, marco)).toMatchObject({
    expected: 3200,
    earlierCounts: [{ counted: 3200 }],
  });
  await settle(shop, marco);
  expect((await dayOf(shop)).settled).toEqual({ counted: 3200, difference: 0, uncounted: 0 });
});

test('POST /cash settles several riders without a count, and leaves their floats', async ({
  shop,
  marco,
}) => {
  const other = await deliverForCash(shop, await shop.rider('Aisha'), 900);
  const orderIds = [marco.small.id, marco.large.id, other.id];
  for (const body of [{ orderIds, amount: 5100 }, { orderIds }]) {
    expect((await shop.post('/cash', body)).status).toBe(204);
  }
  await reopen(shop, marco.small, other);
  const { settlements, settled, holdings } = await dayOf(shop);
  expect(settlements.toSorted((a, b) => a.expected - b.expected)).toMatchObject([
    { riderName: 'Aisha', expected: 900, counted: null, takenBack: { actor: expect.any(String) } },
    { riderName: 'Marco', expected: 3000, counted: null, difference: null, takenBack: null },
  ]);
  expect(settled).toEqual({ counted: 0, difference: 0, uncounted: 3000 });
  expect(holdings.map(({ expected }) => expected)).toEqual([900, 3200]);
});

test('orders that version 0.1.0 settled show as one uncounted settlement, and can be reopened', async ({
  shop,
  marco,
  app,
}) => {
  const cashSettledAt = new Date('2026-03-07T02:59:00Z');
  await app.db.order.updateMany({ where: { riderId: marco.id }, data: { cashSettledAt } });
  expect((await dayOf(shop)).settlements).toMatchObject([
    {
      id: null,
      riderName: 'Marco',
      at: cashSettledAt.toISOString(),
      expected: 4200,
      counted: null,
    },
  ]);
  expect((await dayOf(shop, '2026-03-07')).settlements).toEqual([]);
  await reopen(shop, marco.small);
  await settle(shop, marco);
  expect((await dayOf(shop)).settled).toEqual({ counted: 3200, difference: 0, uncounted: 3000 });
});

test('cash that is counted the next day is in that day’s settlements', async ({
  shop,
  marco,
  clock,
}) => {
  clock.set('2026-03-07T12:00:00Z');
  await deliverForCash(shop, marco, 700);
  await giveFloat(shop, marco, 500);
  expect((await dayOf(shop, '2026-03-06')).holdings).toMatchObject([
    { float: 500, expected: 4700 },
  ]);
  expect((await dayOf(shop, '2026-03-05')).holdings).toEqual([]);
  await settle(shop, marco);
  expect(await dayOf(shop, '2026-03-06')).toMatchObject({
    sales: { handedInLater: 4200 },
    settlements: [],
    holdings: [],
  });
  expect(await dayOf(shop)).toMatchObject({
    sales: { handedInLater: 0 },
    settled: { counted: 5400 },
  });
});

test('erasing a customer takes a count’s note only if it names them', async ({ shop, marco }) => {
  await takeBack(shop, await settle(shop, marco, { note: 'Mrs Quist paid too little' }));
  await settle(shop, marco, { note: 'Dropped a coin' });
  await must(shop.post(`/orders/${marco.small.id}/erase-customer`));
  expect((await dayOf(shop)).settlements.map(({ note }) => note)).toEqual([null, 'Dropped a coin']);
});
