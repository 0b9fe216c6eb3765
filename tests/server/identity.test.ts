import { expect } from 'vitest';
import { filterFrom, filterOrders } from '@/lib/client/order-filter';
import { must } from '../support/api-client';
import { undo } from '../support/order-changes';
import { test } from '../support/server-test';
import { linesOf, openShop, SOUP } from '../support/shop';
import { connect, wooOrder } from '../support/vendors';

const from = (name, phone) => ({ customer: { name, phone } });
const recall = async (shop, phone) =>
  (await must(shop.get(`/customer?${new URLSearchParams({ phone })}`))).customer?.name;
const search = async (shop, q) =>
  (await must(shop.get(`/orders?${new URLSearchParams({ q })}`))).orders;

test('today’s numbers skip one that yesterday’s open order has', async ({ shop, clock }) => {
  await shop.order('CONFIRMED');
  await shop.order('DELIVERED');
  clock.advance(86_400_000);
  expect((await shop.order()).displayNumber).toBe('2');
});

test('a sender’s number, or a reopened order’s, is marked if an open order has it', async ({
  shop,
}) => {
  const finished = await shop.order('CANCELLED', { displayNumber: '7' });
  const orders = [
    await shop.order('RECEIVED', { displayNumber: '7' }),
    await shop.order('RECEIVED', { displayNumber: '7' }),
    await must(undo(shop, finished)),
  ];
  expect(orders.map(({ displayNumber }) => displayNumber)).toEqual(['7', '7-2', '7-3']);
  expect(await search(shop, '#7-3')).toMatchObject([{ id: finished.id }]);
});

test('numbers in two area codes are two customers', async ({ owner }) => {
  const shop = await openShop(owner, { timeZone: 'America/New_York' });
  const ann = await shop.order('DELIVERED', from('Ann', '(212) 555-0142'));
  await shop.order('DELIVERED', from('Bob', '(312) 555-0142'));
  expect(await recall(shop, '212.555.0142')).toBe('Ann');
  expect(await must(shop.post(`/orders/${ann.id}/erase-customer`))).toEqual({ erased: 1, open: 0 });
  expect(await recall(shop, '+1 312 555 0142')).toBe('Bob');
});

test.for([
  ['Europe/Copenhagen', '20 12 34 56', '+45 20123456'],
  ['Europe/London', '07700 900123', '+44 7700 900123'],
  ['Europe/London', '020 7946 0018', '+44 (0)20 7946 0018'],
  ['Europe/Rome', '06 1234 5678', '0039 06 12345678'],
])('in %s, %s is %s for recall and search', async ([timeZone, ...spellings], { owner }) => {
  for (const [stored, typed] of [spellings, spellings.toReversed()]) {
    const shop = await openShop(owner, { timeZone });
    const order = await shop.order('RECEIVED', from('Ann', stored));
    expect(await recall(shop, typed)).toBe('Ann');
    expect(await search(shop, typed)).toMatchObject([{ customer: { phone: stored } }]);
    expect(filterOrders([order], filterFrom(new URLSearchParams({ q: typed })), 0)).toHaveLength(1);
  }
});

test('a number that cannot be parsed matches only itself, and a placeholder nobody', async ({
  shop,
}) => {
  await shop.order('RECEIVED', from('Ann', '555 0101'));
  await shop.order('RECEIVED', from('Bob', 'N/A'));
  const typed = ['555-0101', '1 555 0101', '+1 202 555 0101', 'N/A'];
  expect(await Promise.all(typed.map((phone) => recall(shop, phone)))).toEqual([
    'Ann',
    undefined,
    undefined,
    undefined,
  ]);
});

test('the country follows the time zone until it is set, and stored phones follow it', async ({
  owner,
}) => {
  const shop = await openShop(owner, { timeZone: 'UTC' });
  expect(shop.location.country).toBeNull();
  await shop.order('DELIVERED', from('Ann', '20 12 34 56'));
  expect((await must(shop.patch('', { timeZone: 'asia/calcutta' }))).country).toBe('IN');
  expect((await must(shop.patch('', { country: 'dk' }))).country).toBe('DK');
  expect(await recall(shop, '+4520123456')).toBe('Ann');
  expect((await shop.patch('', { country: 'Denmark' })).status).toBe(422);
});

test('accents are ignored only when no dish matches exactly, and just one loosely', async ({
  shop,
}) => {
  await shop.menu(
    { name: 'Bún bò', station: 'Wok' },
    { name: 'Bún bơ', station: 'Cold' },
    { name: 'Phở', station: 'Soup' },
  );
  const { items } = await shop.order(
    'RECEIVED',
    linesOf('BÚN BƠ'.normalize('NFD'), 'bún bò', 'Bun bo', 'pho'),
  );
  expect(items.map(({ station }) => station)).toEqual(['Cold', 'Wok', null, 'Soup']);
});

test('a key cannot take the place of a shop’s next order, nor read one', async ({ shop }) => {
  const [woo, intake] = [await connect(shop, 'woocommerce'), await shop.key('intake')];
  const claim = (externalId) =>
    intake.post('/orders', { ...SOUP, source: 'woocommerce', externalId });
  await must(claim(501));
  for (const id of [501, 502]) await woo.send('order.created', wooOrder({ id }));
  for (const id of [501, 502])
    expect(String((await claim(id)).bytes)).not.toMatch(/Ana|Bill Road|Fish/);
  const dishes = (await woo.orders()).map(
    ({ externalId, items }) => `${externalId} ${items[0].name}`,
  );
  expect(dishes.sort()).toEqual(['501 Fish & chips', '501 Soup', '502 Fish & chips', '502 Soup']);
});

test('two keys that use one id each get their order, and a new key doubles none', async ({
  shop,
}) => {
  const [site, till, spare] = [
    await shop.key('intake'),
    await shop.key('intake'),
    await shop.key('intake'),
  ];
  const statusOf = async (key, dish, externalId) =>
    (await key.post('/orders', { ...linesOf(dish), externalId })).status;
  expect([await statusOf(site, 'Soup', 1), await statusOf(till, 'Pie', 1)]).toEqual([201, 201]);
  expect(await statusOf(spare, 'Soup', 1)).toBe(200);
  await statusOf(site, 'Soup', 2);
  await must(shop.delete(`/keys/${site.id}`));
  expect(await statusOf(spare, 'Soup, reworded', 2)).toBe(200);
});

test('a number is not given out while its cancelled ticket is in front of the cooks', async ({
  shop,
}) => {
  await shop.advance(await shop.order('PREPARING', { displayNumber: '500' }), 'CANCELLED');
  expect((await shop.order('RECEIVED', { displayNumber: '500' })).displayNumber).toBe('500-2');
});

test('staff are told when a different order is taken for a repeat of theirs', async ({ shop }) => {
  await shop.order('RECEIVED', { externalId: '7' });
  await must((await shop.key('intake')).post('/orders', { ...linesOf('Pie'), externalId: '7' }));
  expect((await must(shop.get('/notices'))).notices).toMatchObject([
    { kind: 'id_reused', orderNumber: '1' },
  ]);
});
