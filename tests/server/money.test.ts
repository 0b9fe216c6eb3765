import { expect } from 'vitest';
import { must } from '../support/api-client';
import { edit, undo } from '../support/order-changes';
import { test } from '../support/server-test';
import { connect, wooOrder } from '../support/vendors';

const CASH = { payment: { method: 'CASH' } };
const PRICES = [
  ['Burger', 900],
  ['Fries', 300],
  ['Fries', 0],
];

const cashOf = async (shop) =>
  (await must(shop.get('/cash'))).cash.map(({ riderName, amount }) => [riderName, amount]);

async function delivered(shop, rider) {
  return shop.advance(await shop.assign(await shop.order('READY', CASH), rider), 'DELIVERED');
}

test('an edit to the notes leaves a sender’s total alone', async ({ shop }) => {
  const items = PRICES.map(([name, unitPrice]) => ({ name, quantity: 1, unitPrice }));
  const once = await edit(shop, await shop.order('RECEIVED', { items, total: 1700 }), {
    notes: 'a',
  });
  expect([once.total, (await edit(shop, once, { notes: 'b' })).total]).toEqual([1700, 1700]);
});

test('a shop’s repeated message leaves the total alone', async ({ shop }) => {
  const woo = await connect(shop, 'woocommerce');
  const line_items = PRICES.map(([name, cents]) => ({ name, quantity: 1, price: cents / 100 }));
  for (let n = 0; n < 3; n++) {
    await woo.send('order.updated', wooOrder({ line_items, shipping_lines: [], total: '17.00' }));
  }
  expect(await woo.orders()).toMatchObject([{ total: 1700, version: 1 }]);
});

test('a shop’s change keeps the dish and the note that staff added, and their price', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send('order.created', wooOrder());
  const [order] = await woo.orders();
  const flan = { name: 'Flan', quantity: 1, unitPrice: 400 };
  await edit(shop, order, { items: [...order.items, flan], notes: 'No nuts' });
  const line_items = [{ name: 'Fish &amp; chips', quantity: 4, price: 3.33 }];
  await woo.send('order.updated', wooOrder({ line_items, total: '15.82', customer_note: 'Ring' }));
  expect(await woo.orders()).toMatchObject([
    { items: [{ quantity: 4 }, flan], total: 1982, notes: 'No nuts\nRing' },
  ]);
});

test('of two messages from the same second, repeating the first changes nothing', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  for (const customer_note of ['first', 'second', 'first']) {
    await woo.send('order.updated', wooOrder({ customer_note }));
  }
  expect(await woo.orders()).toMatchObject([{ notes: 'second' }]);
});

test('a settled delivery is undone only once its cash is reopened', async ({ shop }) => {
  const order = await delivered(shop, await shop.rider());
  await must(shop.post('/cash', { orderIds: [order.id] }));
  expect(await undo(shop, order)).toMatchObject({ status: 409, body: { code: 'cash_settled' } });
  await must(shop.post('/cash', { orderIds: [order.id], isSettled: false }));
  const out = await must(undo(shop, order));
  await shop.advance(await shop.assign(out, await shop.rider('Aisha')), 'DELIVERED');
  expect(await cashOf(shop)).toEqual([['Aisha', 500]]);
});

test('a removed rider’s cash survives an undo and a second delivery', async ({ shop }) => {
  const rider = await shop.rider();
  const order = await delivered(shop, rider);
  await must(shop.delete(`/riders/${rider.id}`));
  await shop.advance(await must(undo(shop, order)), 'DELIVERED');
  expect(await cashOf(shop)).toEqual([['Marco', 500]]);
});

test('cash that changed hands during the count is not settled', async ({ shop }) => {
  const order = await delivered(shop, await shop.rider());
  const [counted] = (await must(shop.get('/cash'))).cash;
  const out = await must(undo(shop, order));
  await shop.advance(await shop.assign(out, await shop.rider('Aisha')), 'DELIVERED');
  expect((await shop.post('/cash', counted)).body.code).toBe('stale');
  expect(await cashOf(shop)).toEqual([['Aisha', 500]]);
});

test('prices keep their written value in a new currency, and the owner is told', async ({
  shop,
}) => {
  const modifiers = [{ name: 'ice', kind: 'ADD', unitPrice: 150 }];
  await shop.menu({ name: 'Tea', price: 300, modifiers });
  const order = await shop.order();
  async function pricesIn(currency) {
    await must(shop.patch('', { currency }));
    const [tea] = (await must(shop.get('/menu'))).items;
    return [tea.price, tea.modifiers[0].unitPrice];
  }
  expect(await pricesIn('JPY')).toEqual([3, 2]);
  expect((await must(shop.get('/notices'))).notices).toMatchObject([
    { kind: 'check_prices', subject: 'JPY' },
  ]);
  expect(await shop.read(order)).toMatchObject({ currency: 'EUR', total: 500 });
  expect(await pricesIn('KWD')).toEqual([3000, 1500]);
  expect(await pricesIn('EUR')).toEqual([300, 150]);

  await pricesIn('JPY');
  const [{ id }] = (await must(shop.get('/menu'))).items;
  await must(shop.patch(`/menu/${id}`, { price: 450 }));
  expect(await pricesIn('JPY')).toEqual([450, 2]);
});

test('a collection that was ready in time is on time, however late the customer comes', async ({
  shop,
  clock,
}) => {
  const ready = await shop.order('READY', { type: 'COLLECTION' });
  clock.advance(3_600_000);
  await shop.advance(ready, 'DELIVERED');
  expect((await must(shop.get('/reports/summary'))).onTimeShare).toBe(1);
});

const twoFish = { line_items: [{ name: 'Fish', quantity: 2, price: 5 }], total: '12.50' };
const threeFish = { line_items: [{ name: 'Fish', quantity: 3, price: 5 }], total: '17.50' };

test('a shop’s new quantity and fee keep the option, note and discount that staff added', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send('order.created', wooOrder(twoFish));
  const [order] = await woo.orders();
  const extras = { notes: 'No batter', modifiers: [{ name: 'peas', unitPrice: 100 }] };
  const charges = [...order.charges, { label: 'Sorry', amount: -500 }];
  await edit(shop, order, { items: [{ ...order.items[0], ...extras }], charges });
  const shipping_lines = [{ method_id: 'flat_rate', method_title: 'Bike', total: '3.00' }];
  await woo.send('order.updated', wooOrder({ ...threeFish, shipping_lines, total: '18.00' }));
  expect(await woo.orders()).toMatchObject([
    {
      items: [{ quantity: 3, ...extras }],
      charges: [{ amount: 300 }, { amount: -500 }],
      total: 1600,
    },
  ]);
});

test('a shop’s change to a finished order is reported, and counts once it is reopened', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce');
  await woo.send('order.created', wooOrder(twoFish));
  const cancelled = await shop.advance((await woo.orders())[0], 'CANCELLED');
  await woo.send('order.updated', wooOrder(threeFish));
  await must(undo(shop, cancelled));
  expect((await must(shop.get('/notices'))).notices).toMatchObject([{ kind: 'changed_too_late' }]);
  await woo.send(
    'order.updated',
    wooOrder({ ...threeFish, date_modified_gmt: '2026-03-01T18:09:00' }),
  );
  expect(await woo.orders()).toMatchObject([{ items: [{ quantity: 3 }], total: 1750 }]);
});

test('a shop’s "completed" does not decide a failed delivery, or charge its rider', async ({
  shop,
}) => {
  const [woo, rider] = [await connect(shop, 'woocommerce'), await shop.rider()];
  await woo.send('order.created', wooOrder());
  const out = await shop.advance(await shop.assign((await woo.orders())[0], rider), 'PICKED_UP');
  await must(rider.report(out, 'undelivered', { note: 'Nobody answers' }));
  await woo.send('order.updated', wooOrder({ status: 'completed' }));
  expect([(await shop.read(out)).deliveryProblem, await cashOf(shop)]).toEqual([
    'Nobody answers',
    [],
  ]);
});
