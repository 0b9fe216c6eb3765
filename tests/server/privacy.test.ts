import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'vitest';
import { applyRetention } from '@/lib/server/features/privacy/retention';
import { must } from '../support/api-client';
import { mockService } from '../support/mock-service';
import { undo } from '../support/order-changes';
import { test } from '../support/server-test';
import { SOUP } from '../support/shop';
import { connect, wooOrder } from '../support/vendors';
import { wholeDatabase } from '../support/whole-database';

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

test('erasing Martin leaves Martina’s first reply for her sender’s retry', async ({ shop }) => {
  const send = (name, phone) =>
    shop.post('/orders', { ...SOUP, customer: { name, phone } }, { 'Idempotency-Key': name });
  const martin = await shop.advance(await must(send('Martin', '633 000 001')), 'DELIVERED');
  const first = await must(send('Martina', '633 000 002'));
  await must(shop.post(`/orders/${martin.id}/erase-customer`));
  expect(await must(send('Martina', '633 000 002'))).toEqual(first);
  expect((await send('Martin', '633 000 001')).status).toBe(404);
});

test('an erased customer stays erased when the shop sends the order again', async ({
  shop,
  app,
}) => {
  const woo = await connect(shop, 'woocommerce');
  const billing = { first_name: 'Yorick', address_1: '3 Lost Close', phone: '644 000 111' };
  await woo.send('order.created', wooOrder({ billing }));
  const done = await shop.advance((await woo.orders())[0], 'DELIVERED');
  await must(shop.post(`/orders/${done.id}/erase-customer`));
  await woo.send('order.updated', wooOrder({ billing }));
  await must(undo(shop, done));
  for (const customer_note of ['Yorick again', 'Yorick once more']) {
    await woo.send('order.updated', wooOrder({ billing, customer_note }));
  }
  await woo.send('order.updated', wooOrder({ billing, line_items: [] }));
  expect((await wholeDatabase(app)).match(/Yorick|Lost Close|644 ?000 ?111/i)).toBeNull();
});

test('moves carry on while a customer with many orders is erased', async ({ shop, app }) => {
  const customer = { name: 'Regular', phone: '655 000 000' };
  const theirs = [];
  for (let n = 0; n < 60; n++) theirs.push(await shop.order('CANCELLED', { customer }));
  const waiting = await shop.order();
  const erasedCount = () =>
    app.db.order.count({ where: { locationId: shop.location.id, erasedAt: { not: null } } });

  const erasing = must(shop.post(`/orders/${theirs[0].id}/erase-customer`));
  while ((await erasedCount()) === 0) await nextTurn();
  await shop.advance(waiting, 'CONFIRMED');
  expect(await erasedCount()).toBeLessThan(60);
  expect(await erasing).toEqual({ erased: 60, open: 0 });
});
