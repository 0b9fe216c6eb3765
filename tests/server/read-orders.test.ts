import { expect } from 'vitest';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { EXAMPLE_ORDER } from '../support/shop';

const numbers = async (shop, query) =>
  (await must(shop.get(`/orders?${query}`))).orders.map(({ displayNumber }) => displayNumber);

test('search ignores case, accents and punctuation, and knows no wildcards', async ({ shop }) => {
  await shop.order('RECEIVED', { customer: { name: 'José Peña', phone: '+34 600-12 34' } });
  await shop.order('RECEIVED', {
    address: { text: 'Rue Émile' },
    items: [{ name: 'Crêpe', quantity: 1 }],
  });
  const cases = {
    'JOSE pena': ['1'],
    6001234: ['1'],
    émile: ['2'],
    crepe: ['2'],
    '#2': ['2'],
    '%': [],
    _: [],
  };
  for (const [query, expected] of Object.entries(cases)) {
    expect(await numbers(shop, `q=${encodeURIComponent(query)}`), query).toEqual(expected);
  }
});

test('pages go newest first and skip nothing, even among equal times', async ({ shop }) => {
  for (const minute of [1, 2, 2, 2, 3])
    await shop.order('RECEIVED', { placedAt: `2026-03-01T19:0${minute}:00Z` });
  const seen = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await must(shop.get(`/orders?limit=2&cursor=${cursor}`));
    seen.push(...page.orders.map(({ displayNumber }) => displayNumber));
    cursor = page.nextCursor;
  }
  expect([seen[0], seen.slice(1, 4).sort(), seen.slice(4)]).toEqual(['5', ['2', '3', '4'], ['1']]);
});

test('orders are filtered by status, business day and time', async ({ shop }) => {
  await shop.order('READY', { placedAt: '2026-03-02T01:00:00+01:00' });
  await shop.order('CANCELLED', { placedAt: '2026-03-02T12:00:00+01:00' });
  expect(await numbers(shop, 'status=READY,PREPARING')).toEqual(['1']);
  expect(await numbers(shop, 'from=2026-03-01&to=2026-03-01')).toEqual(['1']);
  expect(await numbers(shop, 'from=2026-03-02T10:00:00Z')).toEqual(['2']);
});

test('an open order stays on the board however old, and a finished one leaves', async ({
  shop,
  clock,
}) => {
  const open = await shop.order('PREPARING');
  await shop.order('DELIVERED');
  expect((await must(shop.get('/board'))).orders).toHaveLength(2);
  clock.advance(4 * 3_600_000);
  expect((await must(shop.get('/board'))).orders).toMatchObject([{ id: open.id }]);
  expect(await numbers(shop, '')).toHaveLength(2);
});

test('the kitchen never sees a phone number, address or tracking link', async ({ shop }) => {
  const cook = await shop.person('kitchen');
  const order = await shop.order('PREPARING', EXAMPLE_ORDER);
  const replies = [
    await cook.get('/board'),
    await cook.get(`/orders/${order.id}`),
    await cook.get('/events?after=0&follow=false'),
    await cook.post(`/orders/${order.id}/move`, { from: 'CONFIRMED', to: 'PREPARING' }),
  ];
  for (const { bytes } of replies) {
    expect(String(bytes)).toContain('Peanuts');
    expect(String(bytes)).not.toMatch(/555 0100|Example Street|Ring twice|\/t\//);
  }
});
