import { expect } from 'vitest';
import { must } from '../support/api-client';
import { ORIGIN, test } from '../support/server-test';
import { EXAMPLE_ORDER, SOUP } from '../support/shop';

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));

test('the example order comes back whole, with its total', async ({ shop }) => {
  const { status, body } = await shop.post('/orders', EXAMPLE_ORDER);
  expect(status).toBe(201);
  expect(body).toMatchObject({
    ...EXAMPLE_ORDER,
    placedAt: '2026-03-01T18:02:00.000Z',
    promisedAt: '2026-03-01T18:40:00.000Z',
    displayNumber: '1',
    status: 'RECEIVED',
    version: 1,
    currency: 'EUR',
    total: 2050,
    courierName: null,
    riderId: null,
    trackingUrl: expect.stringMatching(`^${ORIGIN}/t/\\w{32}$`),
    history: [{ actor: 'olive', type: 'created' }],
  });
  expect(await shop.read(body)).toEqual(body);
});

test('a name and a quantity are enough, and the promise follows the settings', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-01T18:00:00Z');
  await must(shop.patch('', { prepMinutes: 12 }));
  const items = [{ name: 'Not on the menu', quantity: 1 }];
  const delivery = await must(shop.post('/orders', { items }));
  const collection = await must(shop.post('/orders', { items, type: 'COLLECTION' }));
  expect(delivery).toMatchObject({
    type: 'DELIVERY',
    total: 0,
    promisedAt: '2026-03-01T18:32:00.000Z',
  });
  expect(collection.promisedAt).toBe('2026-03-01T18:22:00.000Z');
});

test('a sender’s number, currency and total win', async ({ shop }) => {
  const own = { displayNumber: 'W-77', currency: 'JPY', total: 3_000_000_000 };
  expect(await shop.order('RECEIVED', own)).toMatchObject(own);
});

test('20 simultaneous copies of one order make one', async ({ shop }) => {
  const replies = await times(20, () => shop.post('/orders', EXAMPLE_ORDER));
  expect(replies.map(({ status }) => status).sort()).toEqual([...Array(19).fill(200), 201]);
  expect(new Set(replies.map(({ body }) => body.id)).size).toBe(1);
  expect(await must(shop.get('/board'))).toMatchObject({ seq: 1, orders: [{}] });
});

test('20 simultaneous requests with one Idempotency-Key get one reply', async ({ shop }) => {
  const replies = await times(20, () => shop.post('/orders', SOUP, { 'Idempotency-Key': 'k' }));
  for (const { status, body } of replies) expect([status, body]).toEqual([201, replies[0].body]);
  expect((await must(shop.get('/board'))).orders).toHaveLength(1);
});

test('an Idempotency-Key is for one request of one caller', async ({ shop }) => {
  const headers = { 'Idempotency-Key': 'k' };
  await must(shop.post('/orders', SOUP, headers));
  const other = await shop.post('/orders', { ...SOUP, notes: 'Other' }, headers);
  expect([other.status, other.body.code]).toEqual([422, 'idempotency_key_reused']);
  expect(other.body.errors).toHaveLength(1);
  const respelled = '{ "items": [{ "unitPrice": 500, "quantity": 1, "name": "Soup" }] }';
  expect((await shop.post('/orders', respelled, headers)).body.displayNumber).toBe('1');
  const colleague = await shop.key('operator');
  expect((await colleague.post('/orders', SOUP, headers)).body.displayNumber).toBe('2');
});

test('simultaneous orders get every number once', async ({ shop }) => {
  const orders = await times(20, () => shop.order());
  const numbers = orders.map(({ displayNumber }) => Number(displayNumber)).sort((a, b) => a - b);
  expect(numbers).toEqual(Array.from({ length: 20 }, (_, n) => n + 1));
});

test('numbers restart with the business day, not at midnight', async ({ shop, clock }) => {
  const numbers = [];
  for (const time of ['01T23:55', '02T00:25', '02T04:00']) {
    clock.set(`2026-03-${time}:00+01:00`);
    numbers.push((await shop.order('DELIVERED')).displayNumber);
  }
  expect(numbers).toEqual(['1', '2', '1']);
});

test('an intake key cannot read another sender’s order by repeating its id', async ({ shop }) => {
  await must(shop.post('/orders', EXAMPLE_ORDER));
  const intake = await shop.key('intake');
  const { status, body } = await intake.post('/orders', {
    ...SOUP,
    source: 'web',
    externalId: 'A-1042',
  });
  expect(status).toBe(200);
  expect(JSON.stringify(body)).not.toMatch(/Test Customer|555|Example Street|Peanuts|\/t\//);
  expect(body).toMatchObject({ total: 0, charges: [], payment: { method: null, tendered: null } });
});

test('a time needs no seconds', async ({ shop }) => {
  const order = await shop.order('RECEIVED', { promisedAt: '2026-03-01T19:40+01:00' });
  expect(order.promisedAt).toBe('2026-03-01T18:40:00.000Z');
});

test('markup, quotes and emoji are stored as typed', async ({ shop }) => {
  const text = `<img src=x onerror=alert(1)> '); DROP TABLE "Order"; -- 🍕\n%_\\`;
  const fields = { notes: text, customer: { name: text }, items: [{ name: text, quantity: 1 }] };
  expect(await shop.read(await shop.order('RECEIVED', fields))).toMatchObject(fields);
});
