import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { dayOf } from '../../support/cash';
import { deliverWithPhoto, outWith } from '../../support/doorstep';
import { edit } from '../../support/order-changes';
import { test } from '../../support/server-test';

const CASH = { payment: { method: 'CASH' } };
const SEEN = { shown: { amountDue: 500, method: 'CASH' } };

const noticesOf = async (shop) =>
  (await must(shop.get('/notices'))).notices.map(
    ({ kind, subject, orderNumber }) => `${kind} ${subject} ${orderNumber}`,
  );

test('staff are told when a rider’s late tap contradicts how they finished an order', async ({
  shop,
}) => {
  const rider = await shop.rider();
  const finished = async (status) => shop.advance(await outWith(shop, rider, CASH), status);
  const [cancelled, delivered] = [await finished('CANCELLED'), await finished('DELIVERED')];
  expect((await rider.report(cancelled, 'undelivered', { note: 'Nobody' })).status).toBe(409);
  expect((await rider.report(delivered, 'delivered', SEEN)).status).toBe(409);
  expect(await noticesOf(shop)).toEqual([]);

  expect((await rider.report(cancelled, 'delivered')).body.order.status).toBe('CANCELLED');
  expect((await rider.report(delivered, 'undelivered', { note: 'Nobody' })).status).toBe(409);
  expect((await noticesOf(shop)).sort()).toEqual([
    'rider_delivered Marco 1',
    'rider_did_not_deliver Marco 2',
  ]);
});

test('staff are told when the payment changed after the rider last saw it', async ({ shop }) => {
  const rider = await shop.rider();
  const [same, changed] = [await outWith(shop, rider, CASH), await outWith(shop, rider, CASH)];
  await edit(shop, changed, { payment: { method: 'PREPAID' } });
  await must(rider.report(same, 'delivered', { ...SEEN, tip: 100 }));
  await must(rider.report(changed, 'delivered', SEEN));
  expect(await noticesOf(shop)).toEqual(['rider_saw_other_payment Marco 2']);
});

test('a photo is kept even if the cash was settled before it came', async ({ shop }) => {
  const rider = await shop.rider();
  const order = await shop.advance(await outWith(shop, rider, CASH), 'DELIVERED');
  await must(shop.post('/cash', { orderIds: [order.id] }));
  await deliverWithPhoto(rider, order);
  expect((await shop.get(`/orders/${order.id}/photo`)).status).toBe(200);
});

test('a tip at the door leaves an overpayment owed back', async ({ shop }) => {
  const rider = await shop.rider();
  const order = await outWith(shop, rider, { payment: { method: 'PREPAID' }, amountPaid: 900 });
  await must(rider.report(order, 'delivered', { tip: 100 }));
  const { sales } = await dayOf(shop);
  expect(sales.refunds).toMatchObject([{ kind: 'reduced', amount: 400 }]);
});
