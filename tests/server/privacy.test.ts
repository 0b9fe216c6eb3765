import { expect } from 'vitest';
import { applyRetention } from '@/lib/server/privacy/erase-customer';
import { must } from '../support/api-client';
import { mockService } from '../support/mock-service';
import { test } from '../support/server-test';
import { connect, wooOrder } from '../support/vendors';

const ZOLA = {
  customer: { name: 'Zola Quist', phone: '+34 611 222 333' },
  address: { text: '7 Hidden Lane', instructions: 'Behind the oak', lat: 41.123456, lng: 2 },
  notes: 'For Zola',
  allergyNote: 'Lupin',
  items: [
    {
      name: 'Cake',
      quantity: 1,
      unitPrice: 900,
      notes: 'Zola is 40',
      modifiers: [{ name: 'Message: Hello Zola' }],
    },
  ],
};
const TRACES = /zola|quist|611 ?222 ?333|hidden lane|the oak|41\.123456|lupin/i;

async function wholeDatabase({ db }) {
  const models = Object.keys(db).filter((name) => /^[a-z]/.test(name) && db[name]?.findMany);
  const rows = await Promise.all(models.map((name) => db[name].findMany()));
  return JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? Number(value) : value));
}

test('erasing a customer leaves no trace in any table, and the totals as they were', async ({
  shop,
  app,
}) => {
  await must(shop.post('/webhooks', { url: (await mockService()).origin }));
  const create = () => shop.post('/orders', ZOLA, { 'Idempotency-Key': 'z' });
  const first = await shop.advance(await must(create()), 'DELIVERED');
  await must(shop.move(await shop.order('RECEIVED', ZOLA), 'CANCELLED', { reason: 'Zola rang' }));
  const woo = await connect(shop, 'woocommerce');
  const billing = {
    first_name: 'Zola',
    last_name: 'Quist',
    address_1: '7 Hidden Lane',
    phone: '611222333',
  };
  for (const [id, status] of [
    [1, 'completed'],
    [2, 'pending'],
  ])
    await woo.send('order.created', wooOrder({ id, status, billing }));
  const other = await shop.order('DELIVERED', {
    customer: { name: 'Other', phone: '600 000 000' },
  });
  const before = await must(shop.get('/reports/summary'));
  expect(await wholeDatabase(app)).toMatch(TRACES);

  expect(await must(shop.post(`/orders/${first.id}/erase-customer`))).toEqual({
    erased: 3,
    open: 0,
  });
  expect((await wholeDatabase(app)).match(TRACES)).toBeNull();
  expect(await must(shop.get('/reports/summary'))).toMatchObject({
    days: before.days,
    dishes: before.dishes,
    stages: before.stages,
  });
  expect((await shop.read(other)).customer.name).toBe('Other');
  expect((await shop.get(first.trackingUrl.replace('/t/', '/api/v1/tracking/'))).status).toBe(404);
  await create();
  expect(await woo.orders()).toHaveLength(4);
});

test('an open order keeps its details until it is finished', async ({ shop }) => {
  const customer = { name: 'Ana', phone: '622 000 000' };
  const [done, open] = [
    await shop.order('DELIVERED', { customer }),
    await shop.order('READY', { customer }),
  ];
  expect(await must(shop.post(`/orders/${done.id}/erase-customer`))).toEqual({
    erased: 1,
    open: 1,
  });
  expect((await shop.read(open)).customer).toEqual(customer);
});

test('retention is off until chosen, and then erases by age', async ({ shop, app, clock }) => {
  const customer = { name: 'Ana' };
  const [old, open] = [
    await shop.order('DELIVERED', { customer }),
    await shop.order('READY', { customer }),
  ];
  clock.advance(31 * 86_400_000);
  const recent = await shop.order('DELIVERED', { customer });
  const names = () =>
    applyRetention(app).then(() =>
      Promise.all([old, open, recent].map(async (order) => (await shop.read(order)).customer.name)),
    );
  expect(await names()).toEqual(['Ana', 'Ana', 'Ana']);
  await must(shop.patch('', { retentionDays: 30 }));
  expect(await names()).toEqual([null, 'Ana', 'Ana']);
});
