import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { releaseDueOrders } from '@/lib/server/features/kitchen/scheduling';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { connect, glovoOrder } from '../support/vendors';

const STEPS = ['CONFIRMED', 'PREPARING', 'READY', 'PICKED_UP', 'DELIVERED'];
const summaryOf = (shop, from, to = from) =>
  must(shop.get(`/reports/summary?from=${from}&to=${to}`));
const undo = (shop, order) => must(shop.post(`/orders/${order.id}/undo`, { from: order.status }));

/** Places an order at a time, and takes a step after each number of minutes. */
async function play(shop, clock, time, minutes, fields, handOver) {
  clock.set(time);
  let order = await shop.order('RECEIVED', fields);
  for (const [index, wait] of minutes.entries()) {
    clock.advance(wait * 60_000);
    order = await shop.advance(order, STEPS[index], handOver);
  }
  return order;
}

test('the figures match a small service worked out independently', async ({ shop, clock }) => {
  const rider = { riderId: (await shop.rider('Marco')).id };
  const pizza = (quantity, more) => ({
    partnerName: 'Web',
    items: [{ name: 'Pizza', quantity, unitPrice: 1000 }],
    ...more,
  });
  // Each is promised in 35 minutes. They take 25, 40 and 34.
  await play(shop, clock, '2026-03-06T20:10:00+01:00', [1, 2, 10, 2, 10], pizza(1), rider);
  await play(shop, clock, '2026-03-06T20:50:00+01:00', [2, 4, 20, 4, 10], pizza(2), rider);
  await play(shop, clock, '2026-03-07T00:30:00+01:00', [3, 6, 12, 6, 7], { partnerName: 'Phone' });
  await shop.advance(
    await play(shop, clock, '2026-03-07T13:00:00+01:00', [], pizza(5)),
    'CANCELLED',
  );
  await undo(
    shop,
    await shop.advance(
      await play(shop, clock, '2026-03-07T13:05:00+01:00', [], pizza(1)),
      'CANCELLED',
    ),
  );
  await play(shop, clock, '2026-03-07T13:10:00+01:00', [], pizza(1, { currency: 'USD' }));
  await play(shop, clock, '2026-03-05T13:00:00+01:00', [], pizza(3));

  const report = await summaryOf(shop, '2026-03-06', '2026-03-07');
  const stage = (name, median, p90) => ({
    stage: name,
    orders: 3,
    medianSeconds: median * 60,
    p90Seconds: Math.round(p90 * 60),
  });
  expect(report).toMatchObject({
    days: [
      { day: '2026-03-06', orders: 3, cancelled: 0, revenue: 3500 },
      { day: '2026-03-07', orders: 3, cancelled: 1, revenue: 1000 },
    ],
    orders: 6,
    revenue: 4500,
    averageOrder: 1125,
    otherRevenue: [{ currency: 'USD', amount: 1000 }],
    onTimeShare: 2 / 3,
    stages: [
      stage('confirm', 2, 2.8),
      stage('start', 4, 5.6),
      stage('cook', 12, 18.4),
      stage('rider', 4, 5.6),
      stage('road', 10, 10),
    ],
    slowestStage: 'cook',
    previous: { from: '2026-03-04', to: '2026-03-05', orders: 1, revenue: 3000 },
    partners: [
      { name: 'Web', orders: 5, cancelled: 1, revenue: 4000 },
      { name: 'Phone', orders: 1, revenue: 500 },
    ],
    dishes: [
      { name: 'Pizza', quantity: 5, orders: 4, revenue: 4000 },
      { name: 'Soup', quantity: 1 },
    ],
    riders: [{ name: 'Marco', orders: 2, revenue: 3000 }],
    reasons: [{ name: 'Sold out', orders: 1 }],
  });
  // Friday 00:00 is the end of Friday's service; Friday is day 4 and Saturday day 5.
  expect(report.heatMap.flatMap((count, hour) => (count ? [[hour, count]] : []))).toEqual([
    [4 * 24, 1],
    [4 * 24 + 20, 2],
    [5 * 24 + 13, 3],
  ]);

  const behind = async (filter) =>
    (await must(shop.get(`/orders?from=2026-03-06&to=2026-03-07&${filter}`))).orders.length;
  const filters = [
    'onTime=false',
    'stage=cook&minSeconds=720',
    'weekHour=116',
    'partner=Web',
    `riderId=${rider.riderId}`,
    'dish=soup',
    'dish=sou',
    'reason=Sold out&status=CANCELLED',
  ];
  expect(await Promise.all(filters.map(behind))).toEqual([1, 2, 2, 5, 2, 1, 0, 1]);
});

test('undone and implied steps are not timed, nor is a scheduled order’s wait for its day', async ({
  shop,
  app,
  clock,
}) => {
  await undo(shop, await play(shop, clock, '2026-03-01T19:00:00+01:00', [9]));
  const glovo = await connect(shop, 'glovo');
  for (const topic of ['dispatched', 'picked-up']) await glovo.send(topic, glovoOrder());
  const scheduled = await play(shop, clock, '2026-03-01T12:00:00+01:00', [1], {
    promisedAt: '2026-03-01T20:00:00+01:00',
  });
  clock.set(scheduled.releaseAt);
  await releaseDueOrders(app);
  clock.advance(3 * 60_000);
  await shop.advance(scheduled, 'PREPARING');
  const { stages } = await summaryOf(shop, '2026-03-01');
  expect(stages.map(({ orders, medianSeconds }) => [orders, medianSeconds])).toEqual([
    [1, 60],
    [1, 180],
    [0, null],
    [0, null],
    [0, null],
  ]);
});

test.for([
  ['23', '2026-03-28', ['2026-03-28T03:00:00Z', '2026-03-29T01:59:00Z'], '2026-03-29T02:00:00Z'],
  ['25', '2026-10-24', ['2026-10-24T02:00:00Z', '2026-10-25T02:59:00Z'], '2026-10-25T03:00:00Z'],
])(
  'a %s-hour day holds its first and last minute, and no more',
  async ([, day, inside, outside], { shop }) => {
    for (const placedAt of [...inside, outside]) await shop.order('RECEIVED', { placedAt });
    expect((await summaryOf(shop, day)).orders).toBe(2);
    expect(
      parse((await shop.get(`/exports/orders.csv?from=${day}&to=${day}`)).bytes, { bom: true }),
    ).toHaveLength(3);
  },
);

test('a range that is backwards or too long is refused, and the owner compares locations', async ({
  shop,
  owner,
}) => {
  for (const range of [
    'from=2026-03-02&to=2026-03-01',
    'from=2020-01-01&to=2026-01-01',
    'from=soon',
  ]) {
    expect((await shop.get(`/reports/summary?${range}`)).status).toBe(422);
  }
  await shop.order();
  expect((await must(owner.get('/reports/locations'))).locations).toContainEqual(
    expect.objectContaining({ slug: shop.slug, orders: 1, revenue: 500, currency: 'EUR' }),
  );
});

test('the export has a BOM, a row for each line, local times, and no live formula', async ({
  shop,
}) => {
  const items = [
    { name: '=HYPERLINK("x")', quantity: 2, unitPrice: 950 },
    { name: 'Crêpe;=1+1', quantity: 1, notes: '@a\nb' },
  ];
  await shop.order('RECEIVED', {
    items,
    customer: { name: 'José', phone: '+34 600' },
    placedAt: '2026-07-01T18:00:00Z',
  });
  const { bytes } = await shop.get('/exports/orders.csv');
  expect(bytes.toString('hex', 0, 3)).toBe('efbbbf');
  expect(String(bytes)).toContain('"Crêpe;=1+1"');
  expect(parse(bytes, { bom: true, columns: true })).toMatchObject([
    {
      item: `'=HYPERLINK("x")`,
      customer: 'José',
      phone: "'+34 600",
      placed_at: '2026-07-01 20:00',
      line_total: '19.00',
      order_total: '19.00',
    },
    { item: 'Crêpe;=1+1', line_notes: "'@a\nb", order_total: '' },
  ]);
  expect(
    parse((await shop.get('/exports/orders.csv?decimal=comma')).bytes, {
      bom: true,
      columns: true,
      delimiter: ';',
    })[0].unit_price,
  ).toBe('9,50');
});

test('search and export miss nothing across windows of the index, even among equal times', async ({
  shop,
  app,
}) => {
  const location = await app.db.location.findUnique({ where: { id: shop.location.id } });
  const template = pastOrder(
    location,
    new Date('2026-01-01'),
    1,
    [{ id: 'r', name: 'R' }],
    seededRandom(1),
  );
  const rows = Array.from({ length: 4100 }, (_, n) => {
    const id = `${location.id}${String(n).padStart(4, '0')}`;
    return {
      ...template,
      id,
      trackingToken: id,
      items: template.items.slice(0, 1),
      searchText: [0, 98, 99, 100, 4099].includes(n) ? 'needle' : '',
    };
  });
  for (let start = 0; start < rows.length; start += 100)
    await app.db.order.createMany({ data: rows.slice(start, start + 100) });
  expect((await must(shop.get('/orders?q=needle'))).orders.map(({ id }) => id.slice(-4))).toEqual([
    '4099',
    '0100',
    '0099',
    '0098',
    '0000',
  ]);
  expect(
    parse((await shop.get('/exports/orders.csv')).bytes, { bom: true, from: 2 }).map(([id]) => id),
  ).toEqual(rows.map(({ id }) => id));
});
