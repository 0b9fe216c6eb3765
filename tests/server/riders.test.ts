import { expect } from 'vitest';
import { geocodeNextOrder } from '@/lib/server/features/dispatch/geocoder';
import { learnPaces } from '@/lib/server/features/dispatch/learn-paces';
import { must } from '../support/api-client';
import { mockService } from '../support/mock-service';
import { install, test } from '../support/server-test';
import { openShop, setUpOwner } from '../support/shop';

const CASH = { total: 4300, payment: { method: 'CASH', tendered: 5000 } };
const stopsOf = async (rider) =>
  (await must(rider.phone.get(''))).stops.map(({ displayNumber }) => displayNumber);

test('a rider starts on shift, and sees their own stops in order and no others', async ({
  shop,
}) => {
  const [marco, aisha] = [await shop.rider('Marco'), await shop.rider('Aisha')];
  const [first, second, third] = [
    await shop.order(),
    await shop.order('READY'),
    await shop.order('READY'),
  ];
  await shop.assign(first, marco);
  await shop.assign(third, aisha);
  await must(
    shop.post('/runs', {
      riderId: marco.id,
      stops: [{ orderId: second.id }, { orderId: first.id }],
    }),
  );
  expect(await stopsOf(marco)).toEqual(['2', '1']);
  expect((await marco.report(third, 'picked_up')).body).not.toHaveProperty('order');
  expect((await shop.read(third)).status).toBe('READY');
  expect((await must(shop.put(`/orders/${first.id}/rider`, 'null'))).riderId).toBeNull();
});

test('when two riders take one order at once, one gets it and the other is told', async ({
  shop,
}) => {
  const riders = [await shop.rider('Marco'), await shop.rider('Aisha')];
  const ways = [
    (order, { id }) => shop.move(order, 'PICKED_UP', { riderId: id }),
    (order, { id }) => shop.put(`/orders/${order.id}/rider`, { riderId: id, fromRiderId: null }),
  ];
  for (const take of ways) {
    const order = await shop.order('READY');
    const [won, lost] = (await Promise.all(riders.map((rider) => take(order, rider)))).sort(
      (a, b) => a.status - b.status,
    );
    expect([won.status, lost.status, lost.body.order.riderName]).toEqual([
      200,
      409,
      won.body.riderName,
    ]);
  }
});

test('Delivered on a cancelled order is refused, with the reason', async ({ shop }) => {
  const rider = await shop.rider();
  const order = await shop.advance(await shop.assign(await shop.order(), rider), 'PICKED_UP');
  await shop.advance(order, 'CANCELLED');
  expect(await rider.report(order, 'delivered')).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('Sold out'), order: { status: 'CANCELLED' } },
  });
});

test('a tap that waited for signal keeps its time and note, under the rider’s name', async ({
  shop,
  clock,
}) => {
  const rider = await shop.rider();
  const order = await shop.assign(await shop.order('READY'), rider);
  await must(rider.report(order, 'picked_up'));
  const at = new Date(clock.now() + 600_000).toISOString();
  clock.advance(1_800_000);
  await must(rider.report(order, 'delivered', { at, note: 'With the porter' }));
  expect((await shop.read(order)).history.at(-1)).toMatchObject({
    at,
    actor: 'Marco',
    reason: 'With the porter',
  });
});

test('"could not deliver" needs a reason, alerts the operator and puts the stop last', async ({
  shop,
}) => {
  const rider = await shop.rider();
  const out = async () => shop.advance(await shop.order(), 'PICKED_UP', { riderId: rider.id });
  const [order] = [await out(), await out()];
  expect((await rider.report(order, 'undelivered')).status).toBe(422);
  await must(rider.report(order, 'undelivered', { note: 'Nobody answers' }));
  expect(await shop.read(order)).toMatchObject({
    status: 'PICKED_UP',
    alert: 'UNDELIVERED',
    alertNote: 'Nobody answers',
  });
  expect(await stopsOf(rider)).toEqual(['2', '1']);
});

test('undoing a pick-up restores whoever was to take the order', async ({ shop }) => {
  const [marco, aisha] = [await shop.rider('Marco'), await shop.rider('Aisha')];
  const planned = await shop.assign(await shop.order('READY'), marco);
  for (const [order, riderName] of [
    [planned, 'Marco'],
    [await shop.order('READY'), null],
  ]) {
    await must(shop.move(order, 'PICKED_UP', { riderId: aisha.id }));
    expect(await must(shop.post(`/orders/${order.id}/undo`, { from: 'PICKED_UP' }))).toMatchObject({
      riderName,
    });
  }
});

test('a shift cannot end on the road; ending it hands back waiting stops and bars new ones', async ({
  shop,
}) => {
  const rider = await shop.rider();
  const waiting = await shop.assign(await shop.order(), rider);
  const out = await shop.advance(await shop.order(), 'PICKED_UP', { riderId: rider.id });
  expect((await rider.phone.put('/shift', { isOnShift: false })).body.code).toBe('rider_busy');
  await must(rider.report(out, 'delivered'));
  await must(rider.phone.put('/shift', { isOnShift: false }));
  expect((await shop.read(waiting)).riderId).toBeNull();
  expect((await shop.put(`/orders/${waiting.id}/rider`, { riderId: rider.id })).body.code).toBe(
    'rider_off_shift',
  );
});

test('only an open delivery goes to a rider, and only to one of this location', async ({
  shop,
  owner,
}) => {
  const [ours, theirs] = [await shop.rider(), await (await openShop(owner)).rider()];
  const give = async (order, { id }) =>
    (await shop.put(`/orders/${order.id}/rider`, { riderId: id })).status;
  expect(await give(await shop.order(), theirs)).toBe(422);
  expect(await give(await shop.order('READY', { type: 'COLLECTION' }), ours)).toBe(422);
  expect(await give(await shop.order('DELIVERED'), ours)).toBe(409);
  expect((await shop.get(`/riders/${theirs.id}`)).status).toBe(404);
});

test('new links, and removal, revoke the old page and tracker address', async ({ shop }) => {
  const [renewed, removed] = [await shop.rider(), await shop.rider()];
  const { trackerUrl } = await must(shop.post(`/riders/${renewed.id}/links`));
  await must(shop.delete(`/riders/${removed.id}`));
  for (const { phone, trackerUrl: old } of [renewed, removed]) {
    expect([(await phone.get('')).status, (await phone.get(old)).status]).toEqual([404, 404]);
  }
  expect((await shop.get(trackerUrl)).status).toBe(200);
  expect((await shop.get(trackerUrl.replace('/tracker/', '/rider/'))).status).toBe(404);
});

test('settling clears the cash that was counted, and not what came in meanwhile', async ({
  shop,
}) => {
  const rider = await shop.rider();
  const deliver = async (fields) =>
    shop.advance(await shop.order('READY', fields), 'DELIVERED', { riderId: rider.id });
  const held = async () => (await must(shop.get('/cash'))).cash;
  for (const fields of [CASH, CASH, { payment: { method: 'PREPAID' } }]) await deliver(fields);
  const [counted] = await held();
  expect(counted).toMatchObject({ riderName: 'Marco', amount: 8600, currency: 'EUR' });
  await deliver({ ...CASH, total: 100 });
  await must(shop.post('/cash', { orderIds: counted.orderIds }));
  expect(await held()).toMatchObject([{ amount: 100 }]);
  await must(shop.post('/cash', { orderIds: counted.orderIds, isSettled: false }));
  expect(await held()).toMatchObject([{ amount: 8700 }]);
});

test('a location learns its pace from finished deliveries', async ({ owner, app, clock }) => {
  const shop = await openShop(owner, { lat: 40, lng: -3 });
  const rider = await shop.rider();
  for (let n = 0; n < 5; n++) {
    const ready = await shop.order('READY', { address: { lat: 40 + 2 / 111.195, lng: -3 } });
    await must(shop.move(ready, 'PICKED_UP', { riderId: rider.id }));
    clock.advance((2 * 6 + 2) * 60_000);
    await must(rider.report(ready, 'delivered'));
  }
  await learnPaces(app);
  expect((await must(shop.get(''))).paceSecondsPerKm).toBe(360);
});

test('a configured geocoder places each address once, near the restaurant', async () => {
  const geocoder = await mockService(() => ({ body: [{ lat: '40.01', lon: '-3.02' }] }));
  const { api, app, remove } = await install({ GEOCODER_URL: geocoder.origin });
  const shop = await openShop(await setUpOwner(api), { lat: 40, lng: -3 });
  const order = await shop.order('PREPARING', { address: { text: '5 Rue Émile & Co' } });
  await geocodeNextOrder(app);
  await geocodeNextOrder(app);
  expect(await shop.read(order)).toMatchObject({
    address: { lat: 40.01, lng: -3.02 },
    version: order.version,
    alert: null,
  });
  expect(
    geocoder.requests.map(({ url }) => [
      url.pathname,
      url.searchParams.get('q'),
      url.searchParams.get('viewbox'),
    ]),
  ).toEqual([['/search', '5 Rue Émile & Co', '-3.3,39.7,-2.7,40.3']]);
  await remove();
});
