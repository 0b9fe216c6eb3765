import { expect } from 'vitest';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { SOUP } from '../support/shop';

const north = (km) => ({ text: 'Pez 3', lat: 40.42 + km / 111.2, lng: -3.7 });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

async function withZones(shop) {
  await must(shop.patch('', { lat: 40.42, lng: -3.7 }));
  await must(shop.post('/zones', { name: 'Far', fee: 400, minimum: 2000, radiusKm: 5 }));
  await must(shop.post('/zones', { name: 'Near', fee: 200, radiusKm: 2 }));
  await must(shop.post('/zones', { name: 'Centre', fee: 300, postcodes: ['28004'] }));
  return (fields) => must(shop.post('/quote', { ...SOUP, ...fields }));
}

test('a quote has the cheapest zone’s fee, warns, and stores nothing', async ({ shop }) => {
  const quote = await withZones(shop);
  for (const [fields, deliveryFee, codes] of [
    [{ address: north(1) }, 200, []],
    [{ address: north(4) }, 400, ['below_minimum']],
    [{ address: { ...north(4), text: 'Pez 3, 28004' } }, 300, []],
    [{ address: north(1), promisedAt: new Date(Date.now() + 600_000) }, 200, ['too_soon']],
    [{ address: north(6) }, 0, ['outside_zones']],
    [{ address: { text: 'Pez 3' } }, 0, ['zone_unknown']],
    [{ address: north(6), type: 'COLLECTION' }, 0, []],
  ]) {
    const reply = await quote(fields);
    expect([reply.deliveryFee, codesOf(reply), reply.total]).toEqual([
      deliveryFee,
      codes,
      500 + deliveryFee,
    ]);
  }
  expect((await must(shop.get('/orders'))).orders).toEqual([]);
});

test('a quote promises what the order would be promised, and warns outside the hours', async ({
  shop,
  clock,
}) => {
  clock.set('2026-03-02T22:40:00+01:00');
  const quote = await withZones(shop);
  await must(shop.patch('', { openingHours: [{ weekday: 0, opens: '12:00', closes: '23:00' }] }));
  const quoted = await quote({ address: north(1) });
  expect(codesOf(quoted)).toEqual(['outside_hours']);
  expect(await shop.order('RECEIVED', { address: north(1) })).toMatchObject({
    promisedAt: quoted.promisedAt,
    charges: [],
    total: 500,
  });
});

test.for([
  {},
  { radiusKm: 2, postcodes: ['1'] },
  { polygon: [{ lat: 0, lng: 0 }] },
  { postcodes: ['280*'] },
])('a zone of %j is refused', async (area, { shop }) => {
  expect((await shop.post('/zones', { name: 'Bad', fee: 0, ...area })).body.code).toBe('invalid');
});

test('a rate follows the order through an edit, and the tip stays out of tax and revenue', async ({
  shop,
}) => {
  await must(shop.patch('', { taxPercent: 10, isTaxIncluded: false }));
  const fields = {
    tip: 300,
    charges: [{ label: 'Regular', amount: 0, kind: 'discount', percent: 20 }],
  };
  const { charges, total } = await must(shop.post('/quote', { ...SOUP, ...fields }));
  const order = await shop.order('RECEIVED', { ...fields, charges, payment: { method: 'CASH' } });
  expect([total, order.total, order.amountDue]).toEqual([740, 740, 740]);

  const items = [{ ...SOUP.items[0], quantity: 2 }];
  expect(await must(shop.patch(`/orders/${order.id}`, { version: 1, items }))).toMatchObject({
    charges: [{ amount: -200 }, { amount: 80 }],
    total: 1180,
  });
  const day = order.businessDay;
  expect((await must(shop.get(`/reports/summary?from=${day}&to=${day}`))).revenue).toBe(880);
});

test('a sender’s own “kind” or “percent” on a charge is still ignored', async ({ shop }) => {
  const charges = [{ label: 'Shipping', amount: 250, kind: 'shipping', percent: 'n/a' }];
  expect((await shop.order('RECEIVED', { charges })).charges).toEqual([
    { label: 'Shipping', amount: 250 },
  ]);
});

test('staff can confirm an order as they take it, and a later one is still kept from the cooks', async ({
  shop,
}) => {
  const promisedAt = new Date(Date.now() + 86_400_000).toISOString();
  const order = await must(shop.post('/orders', { ...SOUP, isConfirmed: true, promisedAt }));
  expect(order).toMatchObject({ status: 'CONFIRMED', releaseAt: expect.any(String) });
  const intake = await shop.key('intake');
  expect((await must(intake.post('/orders', { ...SOUP, isConfirmed: true }))).status).toBe(
    'RECEIVED',
  );
});

test('a regular is known by all their orders, until they are erased', async ({ shop }) => {
  const order = (status, phone, days, fields) =>
    shop.order(status, {
      customer: { name: 'Ana', phone },
      placedAt: new Date(Date.now() - days * 86_400_000),
      ...fields,
    });
  await order('DELIVERED', '600123456', 400, { address: north(1), allergyNote: 'Nuts' });
  await order('DELIVERED', '+34 600 123 456', 3, {
    address: { text: 'Office 9' },
    allergyNote: 'Sesame; nuts',
  });
  const open = await order('PREPARING', '600 123 456', 2, { address: { text: 'pez 3' } });
  await order('CANCELLED', '600123456', 1, { type: 'COLLECTION' });
  const known = async () => (await must(shop.get('/customer?phone=600123456'))).customer;

  expect(await known()).toMatchObject({
    name: 'Ana',
    allergyNote: 'Sesame; nuts',
    addresses: [{ text: 'pez 3', lat: north(1).lat }, { text: 'Office 9' }],
    openOrders: [{ id: open.id }],
    lastOrder: { id: open.id },
  });
  await shop.advance(open, 'DELIVERED');
  await must(shop.post(`/orders/${open.id}/erase-customer`));
  expect(await known()).toBeNull();
});
