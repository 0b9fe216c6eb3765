import { expect } from 'vitest';
import { releaseDueOrders } from '@/lib/server/features/kitchen/scheduling';
import { must } from '../support/api-client';
import { edit, tick } from '../support/order-changes';
import { test } from '../support/server-test';
import { linesOf, MENU } from '../support/shop';

const marksOf = ({ items, removedItems }) =>
  [...items, ...removedItems].map(({ name, mark }) => `${name} ${mark?.kind ?? '-'}`);

test('lines are matched by SKU or name, and unknown ones are taken', async ({ shop }) => {
  await shop.menu(...MENU);
  const items = [{ name: 'The big one', sku: 'B-1' }, { name: ' FRÏES ' }, { name: 'Mystery' }].map(
    (line) => ({ ...line, quantity: 1 }),
  );
  expect((await shop.order('RECEIVED', { items })).items.map(({ station }) => station)).toEqual([
    'Grill',
    'Fryer',
    null,
  ]);
  expect((await shop.post('/menu', { name: 'burger', price: 1 })).body.code).toBe('name_taken');
});

test('an order starts at its promise, less travel, less its slowest dish', async ({ shop }) => {
  await shop.menu(...MENU);
  const order = await shop.order('RECEIVED', {
    ...linesOf('Burger', 'Fries'),
    promisedAt: '2026-03-01T20:00:00Z',
  });
  expect(order).toMatchObject({
    prepMinutes: 12,
    travelMinutes: 10,
    startAt: '2026-03-01T19:38:00.000Z',
  });
});

test('the first tick starts an order, the last makes it ready, and unticking recalls it', async ({
  shop,
}) => {
  const order = await shop.order('CONFIRMED', linesOf('Burger', 'Fries'));
  const [burger, fries] = order.items;
  expect((await must(tick(shop, order, [burger], true))).status).toBe('PREPARING');
  expect((await must(tick(shop, order, [fries], true))).status).toBe('READY');
  const recalled = await must(tick(shop, order, [fries], false));
  expect(recalled).toMatchObject({
    status: 'PREPARING',
    items: [{ doneAt: expect.any(String) }, { doneAt: null }],
  });
  await shop.advance(recalled, 'CANCELLED');
  expect((await tick(shop, order, [fries], true)).body.order.status).toBe('CANCELLED');
});

test('two stations that finish at once make the order ready once', async ({ shop }) => {
  const order = await shop.order('CONFIRMED', linesOf('Burger', 'Fries'));
  await Promise.all(order.items.map((line) => must(tick(shop, order, [line], true))));
  expect((await shop.read(order)).history.map(({ to }) => to)).toEqual([
    'RECEIVED',
    'CONFIRMED',
    'PREPARING',
    'READY',
  ]);
});

test('only the lines that an edit touches are marked, until a cook acknowledges them', async ({
  shop,
}) => {
  const order = await shop.order('PREPARING', linesOf('Burger', 'Fries', 'Cola'));
  const edited = await edit(shop, order, {
    items: [
      { name: 'Fries', quantity: 3 },
      { name: 'Burger', quantity: 1, unitPrice: 5 },
      { name: 'Pie', quantity: 1 },
    ],
  });
  expect(marksOf(edited)).toEqual(['Fries CHANGED', 'Burger -', 'Pie ADDED', 'Cola REMOVED']);
  const seen = await must(tick(shop, edited, [...edited.items, ...edited.removedItems]));
  expect([marksOf(seen), seen.status]).toEqual([['Fries -', 'Burger -', 'Pie -'], 'PREPARING']);
  expect(marksOf(await edit(shop, await shop.order(), linesOf('Pie')))).toEqual(['Pie -']);
});

test('a bump does not finish a line that changed after the cook looked', async ({ shop }) => {
  const order = await shop.order('PREPARING', linesOf('Burger'));
  await edit(shop, order, { items: [{ name: 'Burger', quantity: 2 }] });
  expect(await must(tick(shop, order, order.items, true))).toMatchObject({
    status: 'PREPARING',
    items: [{ doneAt: null, mark: { kind: 'CHANGED' } }],
  });
});

test('tomorrow’s order is on the board now, and reaches the cooks when due', async ({
  shop,
  app,
  clock,
}) => {
  clock.set('2026-03-01T21:00:00Z');
  const order = await shop.order('CONFIRMED', { promisedAt: '2026-03-02T20:00:00Z' });
  expect((await must(shop.get('/board'))).orders).toMatchObject([
    { releaseAt: '2026-03-02T19:25:00.000Z' },
  ]);
  for (const [time, releaseAt] of [
    ['19:24', order.releaseAt],
    ['19:25', null],
  ]) {
    clock.set(`2026-03-02T${time}:00Z`);
    await releaseDueOrders(app);
    expect((await shop.read(order)).releaseAt).toBe(releaseAt);
  }
});

test('of two reschedulings from the same times, the second is told', async ({ shop }) => {
  const { id, promisedAt, prepMinutes } = await shop.order('CONFIRMED');
  const later = { promisedAt: new Date(Date.now() + 7_200_000).toISOString(), prepMinutes: 30 };
  const send = () =>
    shop.put(`/orders/${id}/schedule`, { from: { promisedAt, prepMinutes }, to: later });
  expect(await must(send())).toMatchObject({ ...later, releaseAt: expect.any(String) });
  expect((await send()).body.code).toBe('stale');
});

test('busy mode and "sold out" end by themselves', async ({ shop, clock }) => {
  await shop.menu(MENU[0]);
  const dish = async () => (await must(shop.get('/menu'))).items[0];
  const minutesPromised = async () =>
    (Date.parse((await shop.order()).promisedAt) - clock.now()) / 60_000;
  await must(shop.put('/busy', { extraMinutes: 20 }));
  await must(
    shop.put(`/menu/${(await dish()).id}/sold-out`, { until: new Date(clock.now() + 3_600_000) }),
  );
  expect([await minutesPromised(), (await dish()).soldOutUntil]).toEqual([55, expect.any(String)]);
  expect((await shop.order('RECEIVED', linesOf('Burger'))).releaseAt).toBeNull();
  clock.advance(3_600_000);
  expect([await minutesPromised(), (await dish()).soldOutUntil]).toEqual([35, null]);
});

test('a customer is recalled by phone, with or without the country code', async ({ shop }) => {
  await shop.order('DELIVERED', {
    customer: { name: 'Ana', phone: '+34 600 123 456' },
    address: { text: '5 High Street' },
  });
  expect((await must(shop.get('/customer?phone=600-123-456'))).customer).toMatchObject({
    name: 'Ana',
    address: { text: '5 High Street' },
  });
  expect((await must(shop.get('/customer?phone=600123457'))).customer).toBeNull();
});

test('a pairing code works once, and for ten minutes', async ({ shop, anyone, clock }) => {
  const { screen, code } = await shop.device('kitchen');
  expect((await anyone.post('/pair', { code })).body.code).toBe('wrong_pairing_code');
  const second = await must(shop.post(`/screens/${screen.id}/devices`, { name: 'Late' }));
  expect(
    (
      await anyone.get(`/locations/${shop.slug}/board`, {
        Cookie: `ticketrail.device=${second.code}`,
      })
    ).status,
  ).toBe(401);
  clock.advance(601_000);
  expect((await anyone.post('/pair', second)).status).toBe(403);
});

test('a pick-up screen gets numbers and nothing else', async ({ shop }) => {
  const display = await shop.device('pickup');
  for (const status of ['RECEIVED', 'PREPARING', 'READY', 'DELIVERED'])
    await shop.order(status, { customer: { name: 'Ana' } });
  const { body, bytes } = await display.get(`/screens/${display.screen.id}/numbers`);
  expect(body).toMatchObject({ preparing: ['2'], ready: ['3'] });
  expect(String(bytes)).not.toMatch(/Ana|Soup/);
});
