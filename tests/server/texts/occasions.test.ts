import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { MINUTE_MS } from '@/lib/domain/time';
import { ANA, textsOf } from '../../support/mock-texts';
import { edit, undo } from '../../support/order-changes';
import { SOUP } from '../../support/shop';
import { test } from '../../support/texts-test';

const ORDER = {
  customer: ANA,
  address: { text: '1 Calle Mayor' },
  promisedAt: '2026-03-04T19:40:00+01:00',
};
const only = (occasion) => ({
  occasions: Object.fromEntries(
    ['taken', 'on_its_way', 'ready', 'late', 'cancelled'].map((name) => [
      name,
      { isOn: name === occasion },
    ]),
  ),
});

test('a delivery is told that it is taken and on its way, and a collection that it is ready', async ({
  shop,
  twilio,
  pass,
}) => {
  const orders = [];
  for (const type of ['DELIVERY', 'COLLECTION', 'DINE_IN']) {
    const order = await shop.order('RECEIVED', { ...ORDER, type });
    await pass();
    // The clock is frozen, and the history is in the order of time.
    await pass(1);
    const ready = await shop.advance(order, 'READY');
    await pass();
    const out = type === 'DELIVERY' ? await shop.advance(ready, 'PICKED_UP') : ready;
    await pass();
    orders.push(await shop.advance(out, 'DELIVERED'));
    await pass();
  }
  expect(twilio.bodies()).toEqual([
    'Casa Test: we have your order 1. Expected: 19:40.',
    'Casa Test: your order 1 is on its way.',
    'Casa Test: we have your order 2. Expected: 19:40.',
    'Casa Test: your order 2 is ready to collect.',
  ]);
  expect(new Set(twilio.numbers())).toEqual(new Set(['+34612345678']));
  expect(orders[1].history.map(({ to, text }) => to ?? text.occasion)).toEqual([
    'RECEIVED',
    'taken',
    'CONFIRMED',
    'PREPARING',
    'READY',
    'ready',
    'DELIVERED',
  ]);
});

test('the link is the customer’s page at PUBLIC_URL', async ({
  app,
  shop,
  twilio,
  pass,
  onTestFinished,
}) => {
  app.settings.PUBLIC_URL = 'http://orders.test';
  onTestFinished(() => delete app.settings.PUBLIC_URL);
  const { trackingUrl } = await shop.order('RECEIVED', ORDER);
  await pass();
  expect(twilio.bodies()).toEqual([
    `Casa Test: we have your order 1. Expected: 19:40. Follow it: ${trackingUrl}`,
  ]);
});

test.for([
  ['a pre-order', { promisedAt: '2026-03-07T13:30:00+01:00' }, ' Previsto: sab, 7 mar, 13:30.'],
  [
    'an order for a day',
    { promisedAt: '2026-03-07T12:00:00+01:00', isDayOnly: true },
    ' Previsto: sab, 7 mar.',
  ],
  ['an order whose time is in doubt', { unusedDate: 'Saturday?' }, ''],
  ['an order whose promise has passed', { promisedAt: '2026-03-04T18:59:00+01:00' }, ''],
])('%s is given no false time', async ([, fields, time], { shop, twilio, pass }) => {
  await must(shop.patch('/texts', { language: 'es' }));
  await shop.order('RECEIVED', { ...ORDER, ...fields });
  await pass();
  expect(twilio.bodies()).toEqual([`Casa Test: tenemos tu pedido 1.${time}`]);
});

test('words, number and time are read as the text goes, and a name is only text', async ({
  shop,
  twilio,
  pass,
}) => {
  const order = await shop.order('RECEIVED', ORDER);
  await must(shop.patch('', { phone: '910 000 000' }));
  await must(
    shop.patch('/texts', { occasions: { taken: { wording: 'Hi[ {name}], {time}. {phone}' } } }),
  );
  const customer = { name: '[{phone}]$& Ruiz', phone: '699 000 111' };
  await edit(shop, order, { customer, promisedAt: '2026-03-04T19:55:00+01:00' });
  await pass();
  expect([twilio.numbers(), twilio.bodies()]).toEqual([
    ['+34699000111'],
    ['Hi [{phone}]$&, 19:55. 910 000 000'],
  ]);
});

test('an undo in time cancels a text, and a move that is made again sends one', async ({
  shop,
  twilio,
  pass,
}) => {
  await must(shop.patch('/texts', only('ready')));
  let order = await shop.order('READY', { ...ORDER, type: 'COLLECTION' });
  const back = async () => (order = await must(undo(shop, order)));
  const again = async () => (order = await shop.advance(order, 'READY'));
  await pass(9000);
  await back();
  await pass();
  expect(await textsOf(shop, order)).toEqual([]);

  await again();
  await pass(9000);
  await back().then(again);
  await pass(9000);
  expect(twilio.requests).toHaveLength(0);
  await pass(1000);
  await back().then(again);
  await pass();
  expect(twilio.requests).toHaveLength(1);
});

test('a text is dropped once it is old, or no longer true', async ({ shop, twilio, pass }) => {
  await shop.order('DELIVERED', ORDER);
  const order = await shop.order('RECEIVED', ORDER);
  await pass(11 * MINUTE_MS);
  expect(twilio.requests).toEqual([]);
  expect(await textsOf(shop, order)).toEqual([
    { occasion: 'taken', status: 'skipped', reason: 'stale' },
  ]);
});

test('a cancellation is told, unless the order was typed and cancelled at once', async ({
  shop,
  twilio,
  pass,
}) => {
  await shop.order('CANCELLED', ORDER);
  await shop.advance(
    await must((await shop.key('intake')).post('/orders', { ...SOUP, ...ORDER })),
    'CANCELLED',
  );
  await pass();
  const told = await shop.order('RECEIVED', ORDER);
  await pass();
  await shop.advance(told, 'CANCELLED');
  await pass();
  await must(shop.patch('/texts', only('cancelled')));
  const waiting = await shop.order('RECEIVED', ORDER);
  await pass(5 * MINUTE_MS);
  await shop.advance(waiting, 'CANCELLED');
  await pass();
  expect(twilio.bodies().filter((body) => body.includes('cancelled'))).toEqual(
    [2, 3, 4].map((number) => `Casa Test: your order ${number} has been cancelled.`),
  );
});

test('an order that the plan shows to be late is told once, ahead of its promise, with the new time', async ({
  shop,
  twilio,
  pass,
}) => {
  await must(shop.patch('/texts', only('late')));
  const promisedAt = '2026-03-04T19:10:00+01:00';
  await shop.order('PREPARING', { ...ORDER, type: 'COLLECTION', promisedAt, prepMinutes: 30 });
  await shop.order('PREPARING', { ...ORDER, type: 'COLLECTION', promisedAt, prepMinutes: 15 });
  for (let turn = 0; turn < 4; turn++) await pass();
  expect(twilio.bodies()).toEqual([
    'Casa Test: sorry, your order 1 is running late. Now expected: 19:30.',
  ]);
});

test('lateness has no time if none is known, and is not told where the restaurant is not late', async ({
  shop,
  twilio,
  pass,
}) => {
  await must(shop.patch('/texts', only('late')));
  const assigned = await shop.assign(await shop.order('READY', ORDER), await shop.rider());
  await shop.advance(assigned, 'PICKED_UP');
  await shop.order('READY', { ...ORDER, type: 'COLLECTION' });
  await shop.order('READY', { ...ORDER, isDayOnly: true });
  await shop.order('PICKED_UP', ORDER);
  await pass(49 * MINUTE_MS);
  await pass();
  expect(twilio.requests).toEqual([]);
  await pass(MINUTE_MS);
  await pass();
  expect(twilio.bodies()).toEqual(['Casa Test: sorry, your order 1 is running late.']);
});

test('a failed delivery that goes out again is neither late nor on its way twice', async ({
  shop,
  twilio,
  pass,
}) => {
  const rider = await shop.rider();
  const order = await shop.advance(
    await shop.assign(await shop.order('READY', ORDER), rider),
    'PICKED_UP',
  );
  await pass();
  await must(rider.report(order, 'undelivered', { note: 'Nobody in' }));
  await pass(55 * MINUTE_MS);
  for (const decision of ['try_again', 'bring_back', 'is_back']) {
    const { version } = await shop.read(order);
    await must(shop.post(`/orders/${order.id}/failed-delivery`, { decision, version }));
    await pass();
  }
  await shop.advance(await shop.assign(order, rider), 'PICKED_UP');
  await pass();
  await pass();
  expect((await textsOf(shop, order)).map(({ occasion }) => occasion)).toEqual([
    'taken',
    'on_its_way',
  ]);
  expect(twilio.requests).toHaveLength(2);
});
