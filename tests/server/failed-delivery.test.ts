import { expect } from 'vitest';
import { dispatchAutomatically } from '@/lib/server/features/dispatch/assign-due-runs';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { trackingOf } from '../support/shop';

const MINUTE = 60_000;
const CASH = { payment: { method: 'CASH' }, address: { text: 'A door', lat: 40.43, lng: -3.7 } };

const decide = (shop, { id, version }, decision, more) =>
  shop.post(`/orders/${id}/failed-delivery`, { decision, version, ...more });
const undo = (shop, order) => must(shop.post(`/orders/${order.id}/undo`, { from: order.status }));
const stopsOf = async (rider) => (await must(rider.phone.get(''))).stops;
const cashOf = async (shop) =>
  (await must(shop.get('/cash'))).cash.map(({ riderName, amount }) => [riderName, amount]);
const summaryOf = (shop, { businessDay: day }) =>
  must(shop.get(`/reports/summary?from=${day}&to=${day}`));
const plannedIds = async (shop) =>
  (await must(shop.get('/dispatch/plan'))).runs.flatMap(({ orderIds }) => orderIds);

async function failOne(shop) {
  await must(shop.patch('', { lat: 40.42, lng: -3.7 }));
  const marco = await shop.rider('Marco');
  const out = await shop.advance(await shop.order('READY', CASH), 'PICKED_UP', {
    riderId: marco.id,
  });
  await must(marco.report(out, 'undelivered', { note: 'Nobody answers' }));
  return { marco, order: await shop.read(out) };
}

test('trying again makes it the next stop, and its cash is owed once it is delivered', async ({
  shop,
}) => {
  const { marco, order } = await failOne(shop);
  const next = await shop.advance(await shop.order(), 'PICKED_UP', { riderId: marco.id });
  await must(marco.report(order, 'undelivered', { note: 'Still nobody' }));
  expect(await must(decide(shop, await shop.read(order), 'try_again'))).toMatchObject({
    status: 'PICKED_UP',
    alert: null,
    deliveryProblem: null,
    redelivery: 'TRYING_AGAIN',
  });
  expect(await stopsOf(marco)).toMatchObject([
    { id: order.id, redelivery: 'TRYING_AGAIN' },
    { id: next.id },
  ]);
  expect(await cashOf(shop)).toEqual([]);
  await must(marco.report(order, 'delivered'));
  expect(await cashOf(shop)).toEqual([['Marco', 500]]);
  expect((await trackingOf(shop, order)).body.failedDelivery).toBeNull();
});

test('an order that comes back is Ready only once it is back, and waits for a person', async ({
  shop,
  app,
  clock,
}) => {
  const { marco, order } = await failOne(shop);
  await must(shop.patch('', { dispatchMode: 'AUTO' }));
  const aisha = await shop.rider('Aisha');
  expect((await marco.report(order, 'brought_back')).body.code).toBe('stale');
  await must(decide(shop, order, 'bring_back'));
  expect(await shop.read(order)).toMatchObject({ status: 'PICKED_UP', riderName: 'Marco' });
  expect((await marco.phone.put('/shift', { isOnShift: false })).body.code).toBe('rider_busy');

  clock.advance(10 * MINUTE);
  await must(marco.report(order, 'brought_back'));
  await dispatchAutomatically(app);
  const back = await shop.read(order);
  expect(back).toMatchObject({ status: 'READY', riderId: null, redelivery: 'BACK' });
  expect([await stopsOf(marco), await plannedIds(shop)]).toEqual([[], []]);

  const outAgain = await must(shop.move(back, 'PICKED_UP', { riderId: aisha.id }));
  expect(outAgain.redelivery).toBeNull();
  expect(await undo(shop, outAgain)).toMatchObject({ riderId: null, redelivery: 'BACK' });
  const done = await shop.advance(back, 'DELIVERED', { riderId: aisha.id });
  expect(await cashOf(shop)).toEqual([['Aisha', 500]]);
  expect(await summaryOf(shop, order)).toMatchObject({ orders: 1, cancelled: 0, revenue: 500 });
  expect(await app.db.order.findUnique({ where: { id: done.id } })).toMatchObject({
    riderSeconds: null,
    roadSeconds: null,
  });
});

test('with a new time it goes out by itself, but not early', async ({ shop, app, clock }) => {
  const { marco, order } = await failOne(shop);
  await must(shop.patch('', { dispatchMode: 'AUTO' }));
  const at = (minutes) => ({ promisedAt: new Date(clock.now() + minutes * MINUTE).toISOString() });
  expect((await decide(shop, order, 'bring_back', at(-1))).status).toBe(422);
  const { promisedAt } = at(90);
  const coming = await must(decide(shop, order, 'bring_back', { promisedAt }));
  expect((await trackingOf(shop, order)).body).toMatchObject({ eta: promisedAt });
  await must(decide(shop, coming, 'is_back'));

  await dispatchAutomatically(app);
  expect((await shop.read(order)).riderId).toBeNull();
  expect((await trackingOf(shop, order)).body).toMatchObject({ eta: promisedAt });
  clock.advance(85 * MINUTE);
  await dispatchAutomatically(app);
  expect((await shop.read(order)).riderId).toBe(marco.id);
});

test('a cancelled one brings no cash or revenue, and an undo brings its decision back', async ({
  shop,
}) => {
  const { marco, order } = await failOne(shop);
  const cancelled = await shop.advance(await must(decide(shop, order, 'bring_back')), 'CANCELLED');
  expect(await stopsOf(marco)).toMatchObject([{ status: 'CANCELLED', redelivery: null }]);
  expect(await cashOf(shop)).toEqual([]);
  expect(await summaryOf(shop, order)).toMatchObject({ cancelled: 1, revenue: 0 });
  expect((await undo(shop, cancelled)).redelivery).toBe('COMING_BACK');
});

test('of two decisions at once one wins, and silencing the alarm is no conflict', async ({
  shop,
}) => {
  const { order } = await failOne(shop);
  await must(shop.post(`/orders/${order.id}/acknowledge`, { version: order.version }));
  const replies = await Promise.all(
    ['try_again', 'bring_back'].map((decision) => decide(shop, order, decision)),
  );
  const [won, lost] = replies.sort((a, b) => a.status - b.status);
  expect([won.status, lost.body.code]).toEqual([200, 'stale']);
  expect(lost.body.order.redelivery).toBe(won.body.redelivery);
});

test('the customer is told where it stands, and neither the rider’s words nor their place', async ({
  shop,
  clock,
}) => {
  const { marco, order } = await failOne(shop);
  await shop.advance(await shop.order(), 'PICKED_UP', { riderId: marco.id });
  await marco.phone.post(marco.trackerUrl, `lat=40.5&lon=-3.7&timestamp=${clock.now()}`);
  const seen = async () => {
    const { body, bytes } = await trackingOf(shop, order);
    expect(String(bytes)).not.toMatch(/Nobody|Sold out/);
    return [body.failedDelivery, body.eta, body.position, body.hasEarlierStop, body.amountDue];
  };
  expect(await seen()).toEqual(['UNDECIDED', null, null, false, 500]);
  const coming = await must(decide(shop, order, 'bring_back'));
  expect(await seen()).toEqual(['COMING_BACK', null, null, false, 500]);
  const back = await must(decide(shop, coming, 'is_back'));
  expect(await seen()).toEqual(['BACK', null, null, false, 500]);
  await shop.advance(back, 'CANCELLED');
  expect(await seen()).toEqual(['CANCELLED', null, null, false, 0]);
});

test('undoing the pick-up of a failed delivery leaves it marked, and to a person', async ({
  shop,
  app,
}) => {
  const { marco, order } = await failOne(shop);
  await must(shop.patch('', { dispatchMode: 'AUTO' }));
  await must(marco.report(order, 'undo_pick_up'));
  await dispatchAutomatically(app);
  expect(await shop.read(order)).toMatchObject({
    status: 'READY',
    redelivery: 'BACK',
    deliveryProblem: null,
    riderId: null,
  });
});
