import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { DAY_MS } from '@/lib/domain/time';
import { imported } from '../../support/imports';
import { ANA, connectTwilio, textsOf } from '../../support/mock-texts';
import { edit } from '../../support/order-changes';
import { openShop, SOUP } from '../../support/shop';
import { test } from '../../support/texts-test';
import { connect, glovoOrder, justNow, noticesOf, wooOrder } from '../../support/vendors';
import { wholeDatabase } from '../../support/whole-database';

const orderFor = (shop, phone, fields) =>
  shop.order('RECEIVED', { customer: { phone }, ...fields });
const optOut = (shop, number, isOptedOut) => shop.put('/texts/opt-outs', { number, isOptedOut });

test.for([
  ['912 345 678', 'not_mobile'],
  ['803 123 456', 'not_mobile'],
  ['+33 6 11 22 23 33', 'country'],
  ['+1 212 555 0142', 'country'],
  ['ask at the bar', 'bad_number'],
])(
  '%s gets no text, the history says why, and a corrected number gets it',
  async ([phone, reason], { shop, twilio, pass }) => {
    const order = await orderFor(shop, phone);
    await pass();
    expect(await textsOf(shop, order)).toEqual([{ occasion: 'taken', status: 'skipped', reason }]);
    expect(await noticesOf(shop)).toEqual([]);
    await edit(shop, order, { customer: ANA });
    await pass();
    expect(twilio.numbers()).toEqual(['+34612345678']);
  },
);

test('a number in the US may be a mobile, and its neighbours under +1 are other countries', async ({
  owner,
  pass,
}) => {
  const shop = await openShop(owner, { timeZone: 'America/New_York' });
  const twilio = await connectTwilio(shop);
  for (const phone of ['(212) 555-0142', '876 210 1234', '416 555 0142'])
    await orderFor(shop, phone);
  await pass();
  expect(twilio.numbers()).toEqual(['+12125550142']);
  await must(shop.patch('/texts', { countries: ['US', 'ca'] }));
  await orderFor(shop, '416 555 0142');
  await pass();
  expect(twilio.numbers().at(-1)).toBe('+14165550142');
});

test('imported and marketplace orders get no texts, and a web shop’s do', async ({
  shop,
  twilio,
  pass,
  clock,
}) => {
  clock.set(Date.now());
  await must(shop.patch('/texts', { marketplaces: ['Comida Ya'] }));
  await imported(shop, `Order,Item,Price,Phone\n77,Pizza,10,${ANA.phone}`);
  const glovo = await connect(shop, 'glovo', { name: 'Yellow' });
  await must(
    glovo.send('dispatched', glovoOrder({ customer: { name: 'Ana', phone_number: ANA.phone } })),
  );
  for (const fields of [
    { source: 'ubereats' },
    { partnerName: 'Just-Eat' },
    { partnerName: 'comida ya' },
    { courierName: 'Kim' },
  ])
    await orderFor(shop, ANA.phone, fields);
  const { orders } = await must(shop.get('/orders'));
  expect(orders.map(({ customer }) => customer.phone)).toEqual(Array(6).fill(ANA.phone));
  await pass();
  for (const order of orders) await shop.advance(order, 'CANCELLED');
  await pass();
  expect(twilio.requests).toEqual([]);

  const woo = await connect(shop, 'woocommerce');
  await must(woo.send('order.created', wooOrder({ ...justNow(), billing: { phone: ANA.phone } })));
  await pass();
  expect(twilio.bodies()).toEqual([expect.stringContaining('we have your order W-501')]);
});

test('the sample restaurant sends none', async ({ app, shop, twilio, pass }) => {
  await app.db.location.update({ where: { slug: shop.slug }, data: { sampleLanguage: 'en' } });
  await orderFor(shop, '+34 612 345 678');
  await pass();
  await pass();
  expect(twilio.requests).toEqual([]);
});

test('an opt-out holds in any spelling, survives erasure unreadably, and can be undone', async ({
  app,
  shop,
  twilio,
  pass,
}) => {
  const customer = { name: 'Zacarías', phone: '677 123 987' };
  await must(shop.patch('/texts', { occasions: { taken: { wording: 'Hello {name}' } } }));
  const first = await shop.order('RECEIVED', { customer });
  await pass();
  const operator = await shop.person('operator');
  expect(await must(optOut(operator, '0034677123987', true))).toEqual({
    areTextsOn: true,
    obstacle: 'opted_out',
    isBlocked: true,
  });
  await shop.advance(first, 'CANCELLED');
  await must(shop.post(`/orders/${first.id}/erase-customer`));
  await pass();
  expect(await wholeDatabase(app)).not.toMatch(/Zacar|677 ?123 ?987/);
  expect(await textsOf(shop, first)).toEqual([{ occasion: 'taken', status: 'sent' }]);

  const second = await shop.order('RECEIVED', { customer });
  await pass();
  expect(await textsOf(shop, second)).toMatchObject([{ reason: 'opted_out' }]);
  await must(optOut(operator, customer.phone, false));
  await shop.order('RECEIVED', { customer });
  await pass();
  expect(twilio.bodies()).toEqual(['Hello Zacarías', 'Hello Zacarías']);
  expect((await optOut(shop, 'nobody', true)).status).toBe(422);
});

test('two servers stop at the daily cap, say so once, and start again the next day', async ({
  shop,
  twilio,
  pass,
}) => {
  await must(shop.patch('/texts', { dailyCap: 3, occasions: { late: { isOn: false } } }));
  for (let count = 0; count < 8; count++) await orderFor(shop, ANA.phone);
  await pass();
  expect(twilio.requests).toHaveLength(3);
  expect(await must(shop.post('/texts/test', { number: ANA.phone }))).toEqual({
    status: 'skipped',
    reason: 'cap',
  });
  expect(await noticesOf(shop)).toEqual(['texts_capped']);
  await pass(DAY_MS);
  await orderFor(shop, ANA.phone);
  await pass();
  expect([twilio.requests.length, (await must(shop.get('/texts'))).countToday]).toEqual([4, 1]);
});

test('a text changes nothing about its order, and cooks and senders do not see it', async ({
  app,
  shop,
  twilio,
  pass,
}) => {
  const [sender, cook] = [await shop.key('intake'), await shop.person('kitchen')];
  const body = { ...SOUP, customer: ANA, externalId: 'A-1' };
  const { id } = await must(sender.post('/orders', body));
  const before = await app.db.order.findUnique({ where: { id } });
  await pass();
  expect(twilio.requests).toHaveLength(1);
  expect(await app.db.order.findUnique({ where: { id } })).toEqual(before);
  for (const reply of [cook.get(`/orders/${id}`), sender.post('/orders', body)])
    expect((await must(reply)).history.map(({ type }) => type)).toEqual(['created']);
});
