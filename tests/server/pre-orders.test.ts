import { expect } from 'vitest';
import { must } from '../support/api-client';
import { edit } from '../support/order-changes';
import { test } from '../support/server-test';
import {
  connect,
  metaData,
  noticesOf,
  PAID_BY_STRIPE,
  readAs,
  shopifyOrder,
  wooOrder,
} from '../support/vendors';

const NOW = '2026-03-01T18:05:00Z';
const LATER = { date_modified_gmt: '2026-03-01T18:04:00' };
const FRIDAY = metaData({ delivery_date: '2026-03-06', delivery_time: '20:00' });

test('an unknown plugin’s date waits for a person, and picking its fields mends the order', async ({
  shop,
  clock,
}) => {
  clock.set(NOW);
  const woo = await connect(shop, 'woocommerce', { isAutoConfirm: true });
  await woo.send('order.created', wooOrder(metaData({ jour: '06/03/2026', heure: '20h00' })));
  expect(await woo.orders()).toMatchObject([
    { status: 'RECEIVED', unusedDate: 'jour: 06/03/2026' },
  ]);

  const read = { promisedAt: '2026-03-06T19:00:00.000Z', unusedDate: null };
  const preview = await must(shop.get(`/channels/${woo.id}/slots?day=jour&time=heure`));
  expect(preview.orders).toMatchObject([{ ...read, fields: [{ key: 'jour' }, { key: 'heure' }] }]);
  await must(shop.patch(`/channels/${woo.id}`, { slotFields: { day: 'jour', time: 'heure' } }));
  expect(await woo.orders()).toMatchObject([{ ...read, releaseAt: expect.any(String) }]);
});

test('a time set by staff settles the doubt, and the shop’s next message leaves it so', async ({
  shop,
  clock,
}) => {
  clock.set(NOW);
  const woo = await connect(shop, 'woocommerce');
  const dayOnly = metaData({ delivery_date: '2026-03-06' });
  await woo.send('order.created', wooOrder(dayOnly));
  const [order] = await woo.orders();
  expect((await edit(shop, order, { notes: 'Phoned' })).isDayOnly).toBe(true);
  const promisedAt = '2026-03-06T20:00:00.000Z';
  await edit(shop, await shop.read(order), { promisedAt });
  await woo.send('order.updated', wooOrder({ ...dayOnly, ...LATER }));
  expect(await shop.read(order)).toMatchObject({ promisedAt, isDayOnly: false });
});

test('a slot that the shop adds or takes off later moves the order', async ({ shop, clock }) => {
  clock.set(NOW);
  const woo = await connect(shop, 'woocommerce', { isAutoConfirm: true });
  await woo.send('order.created', wooOrder());
  await woo.send('order.updated', wooOrder({ ...FRIDAY, ...LATER }));
  expect((await woo.orders())[0].releaseAt).toMatch(/^2026-03-06/);
  await woo.send('order.updated', wooOrder({ date_modified_gmt: '2026-03-01T18:05:00' }));
  expect(await woo.orders()).toMatchObject([
    { releaseAt: null, promisedAt: '2026-03-01T18:40:00.000Z' },
  ]);
});

test('Zapiet’s pick-up has no address, and the fields that were read are not repeated as notes', async ({
  shop,
}) => {
  const fields = {
    'Checkout-Method': 'pickup',
    'Pickup-Date': '2031-03-14',
    'Pickup-Time': '1 PM',
    Gift: 'Yes',
  };
  const note_attributes = Object.entries(fields).map(([name, value]) => ({ name, value }));
  expect(await readAs(shop, 'shopify', shopifyOrder({ note_attributes }))).toMatchObject({
    type: 'COLLECTION',
    address: { text: null },
    promisedAt: '2031-03-14T12:00:00.000Z',
    notes: 'Gift: Yes',
  });
});

test('a date on a dish is pointed out, and erased with the customer', async ({ shop }) => {
  const line_items = [{ name: 'Cake', quantity: 1, ...metaData({ For: '14 March 2031' }) }];
  const order = await readAs(shop, 'woocommerce', wooOrder({ line_items }));
  expect(order.unusedDate).toBe('For: 14 March 2031');
  await shop.advance(order, 'CANCELLED');
  await must(shop.post(`/orders/${order.id}/erase-customer`));
  expect((await shop.read(order)).unusedDate).toBeNull();
});

const TOUCHED = { date_modified_gmt: '2026-03-05T12:00:00' };

test('an old order that the shop touches stays off the board, until a manager wants it', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-05T12:00:00Z');
  const woo = await connect(shop, 'woocommerce', { isAutoConfirm: true });
  for (const id of [1, 2]) await woo.send('order.updated', wooOrder({ id, ...TOUCHED }));
  await woo.send('order.updated', wooOrder({ id: 3, status: 'completed', ...TOUCHED }));
  expect([(await must(shop.get('/board'))).orders, await noticesOf(shop)]).toEqual([
    [],
    ['old_order'],
  ]);

  const { id } = (await woo.deliveries()).find(({ externalId }) => externalId === '1');
  for (let n = 0; n < 2; n++) await must(shop.post(`/deliveries/${id}/retry`));
  expect((await must(shop.get('/board'))).orders).toMatchObject([
    { externalId: '1', status: 'RECEIVED' },
  ]);
});

test('an old order comes if its slot is ahead or it has just been paid, and is not late on arrival', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-05T12:00:00Z');
  const woo = await connect(shop, 'woocommerce');
  const justPaid = { ...PAID_BY_STRIPE, date_paid_gmt: TOUCHED.date_modified_gmt };
  await woo.send('order.created', wooOrder({ id: 3, status: 'pending' }));
  for (const fields of [{ id: 1, ...FRIDAY }, { id: 2, ...justPaid }, { id: 3 }]) {
    await woo.send('order.updated', wooOrder({ ...fields, ...TOUCHED }));
  }
  expect((await woo.orders()).map(({ promisedAt }) => promisedAt).sort()).toEqual([
    '2026-03-05T12:35:00.000Z',
    '2026-03-05T12:35:00.000Z',
    '2026-03-06T19:00:00.000Z',
  ]);
});

test('picking fields leaves a time that staff have set', async ({ shop }) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send('order.created', wooOrder(metaData({ jour: '14/03/2031' })));
  const order = await edit(shop, (await woo.orders())[0], { promisedAt: '2031-03-14T20:00:00Z' });
  await must(shop.patch(`/channels/${woo.id}`, { slotFields: { day: 'jour' } }));
  expect(await shop.read(order)).toEqual(order);
});

test('a date in a Shopify order’s tags is pointed out', async ({ shop }) => {
  const order = await readAs(shop, 'shopify', shopifyOrder({ tags: 'VIP, March 14, 2031' }));
  expect(order.unusedDate).toBe('Tag: March 14, 2031');
});
