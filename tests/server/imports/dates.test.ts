import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { fixture, imported, previewed } from '../../support/imports';
import { test } from '../../support/server-test';

const HALF_PAST_SIX = '2031-03-14T17:30:00.000Z';

test.for([
  ['the usual headings', fixture('orders-date-and-time-apart.csv')],
  ['Spanish', 'Pedido;Plato;Fecha;Hora\nA;Tarta;14/03/2031;18.30'],
  ['a spreadsheet’s midnight', 'Order,Item,Date,Time\nA,Cake,2031-03-14 00:00:00,18:30'],
  ['serial numbers', 'Order,Item,Date,Time\nA,Cake,47921,0.770833333'],
  ['a slot', 'Order,Item,Pickup date,Time slot\nA,Cake,14 March 2031,18:30 - 19:00'],
  ['a slot after the date', 'Order,Item,Date\nA,Cake,2031-03-14 18:30-19:00'],
  [
    'the date of ordering too',
    'Order,Item,Order date,Due date,Time\nA,Cake,2026-01-20,2031-03-14,18:30',
  ],
  ['only a date of ordering', 'Order,Item,Order date,Time\nA,Cake,2031-03-14,18:30'],
  ['the date among the times', 'Order,Item,Delivery time\nA,Cake,2031-03-14 18:30'],
])('a day and a time are joined: %s', async ([, file], { shop }) => {
  expect(await previewed(shop, file)).toMatchObject({
    orders: [{ promisedAt: HALF_PAST_SIX }],
    problems: [],
  });
});

test('days without a time raise one question, and a time may come first', async ({ shop }) => {
  const file = fixture('orders-day-only-and-time-first.csv');
  expect(await previewed(shop, file)).toMatchObject({
    questions: ['timeOfDay'],
    problems: [{ row: 2, fault: 'no_time' }],
    orders: [{ externalId: 'C2', promisedAt: HALF_PAST_SIX }],
  });
  expect(await previewed(shop, file, 'timeOfDay=13:00')).toMatchObject({
    questions: [],
    orders: [{ promisedAt: '2031-03-14T12:00:00.000Z' }, { promisedAt: HALF_PAST_SIX }],
  });
});

test('a time without a day, and two times that disagree, are problems', async ({ shop }) => {
  const file =
    'Order,Item,Date,Time\nA,Pie,,18:30\nB,Pie,2031-03-14 12:00,18:30\nC,Pie,2031-03-14,soon';
  const { problems } = await previewed(shop, file);
  expect(problems.map(({ fault }) => fault)).toEqual(['no_day', 'conflict', 'unreadable']);
});

test('past orders go to the history on their own day, and use none of today’s numbers', async ({
  shop,
}) => {
  expect(await imported(shop, fixture('orders-from-the-past.csv'), 'confirm=true')).toMatchObject({
    created: 2,
    past: 2,
  });
  expect((await must(shop.get('/board'))).orders).toEqual([]);
  expect((await must(shop.get('/orders'))).orders).toMatchObject([
    { displayNumber: 'D2', status: 'DELIVERED', businessDay: '2019-08-03' },
    { displayNumber: 'D1', status: 'DELIVERED', businessDay: '2019-08-03' },
  ]);
  expect(await must(shop.get('/reports/summary?from=2019-08-03&to=2019-08-03'))).toMatchObject({
    revenue: 2050,
  });
  expect((await shop.order()).displayNumber).toBe('1');
  expect((await imported(shop, fixture('orders-from-the-past.csv'))).duplicates).toBe(2);
});

test('a status in the file, or the sender’s choice, outweighs the date', async ({
  shop,
  clock,
}) => {
  clock.set('2026-06-10T20:00:00+02:00');
  const rows = [
    '2026-06-09 20:00,',
    '2026-06-10 12:00,',
    '2026-06-09 20:00,Pending',
    '2026-06-09 20:00,Refunded',
    ',Lost',
  ];
  const file = ['Order,Item,Date,Status', ...rows.map((row, n) => `${n},Pie,${row}`)].join('\n');
  const statuses = async (query) =>
    (await previewed(shop, file, query)).orders.map(({ status }) => status);
  expect(await statuses()).toEqual(['DELIVERED', 'RECEIVED', 'RECEIVED', 'CANCELLED']);
  expect(await statuses('past=board')).toEqual(['RECEIVED', 'RECEIVED', 'RECEIVED', 'CANCELLED']);
  expect((await previewed(shop, file)).problems).toMatchObject([{ row: 6, value: 'Lost' }]);
});

test('an order cannot have been delivered on a day that is still to come', async ({
  clock,
  shop,
}) => {
  clock.set('2026-12-24T12:00:00+01:00');
  const rows = [
    '2026-12-30 20:00,delivered',
    '2026-12-30 20:00,cancelled',
    '2026-12-24 12:30,delivered',
  ];
  const file = ['order,placed_at,status,item', ...rows.map((row, n) => `${n},${row},Pho`)];
  expect(await imported(shop, file.join('\n'))).toMatchObject({
    created: 2,
    problems: [{ row: 2, fault: 'delivered_ahead', column: 'status', value: 'delivered' }],
  });
});
