import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { outWith } from '../../support/doorstep';
import { mockPrinter } from '../../support/mock-printer';
import { edit, undo } from '../../support/order-changes';
import { drainQueue } from '../../support/queue';
import { test as base } from '../../support/server-test';
import { connect, PAID_BY_STRIPE, wooOrder } from '../../support/vendors';

const test = base.extend({ rider: async ({ shop }, provide) => provide(await shop.rider()) });

const CASH = { payment: { method: 'CASH', tendered: 1000 } };
const PREPAID = { payment: { method: 'PREPAID' } };

const state = (order) => ({ ...order, version: null, seq: null, history: null });
const cashOf = async (rider) => (await must(rider.phone.get(''))).cash[0]?.amount ?? 0;
const noticeKinds = async (shop) => (await must(shop.get('/notices'))).notices.map((n) => n.kind);

// Each order is a soup for 500.
test.for([
  ['a cash tip', CASH, { tip: 200 }, ['CASH', 1000, null, 700]],
  ['the change kept', CASH, { tip: 500 }, ['CASH', 1000, null, 1000]],
  ['a tip above the change', CASH, { tip: 600 }, ['CASH', null, null, 1100]],
  ['a card for cash', CASH, { paidBy: 'CARD' }, ['CARD', null, null, 500]],
  [
    'cash for a card',
    { payment: { method: 'CARD' } },
    { paidBy: 'CASH' },
    ['CASH', null, null, 500],
  ],
  ['a card tip', { payment: { method: 'CARD' } }, { tip: 100 }, ['CARD', null, null, 600]],
  ['a second tip', { ...CASH, tip: 50 }, { tip: 100 }, ['CASH', 1000, null, 650]],
  ['a tip when prepaid', PREPAID, { tip: 200 }, ['CASH', null, 500, 200]],
  ['a card tip when prepaid', PREPAID, { tip: 200, paidBy: 'CARD' }, ['CARD', null, 500, 200]],
  [
    'a tip when part is paid',
    { ...PREPAID, amountPaid: 300 },
    { tip: 100 },
    ['CASH', null, 300, 300],
  ],
  ['a tip when overpaid', { ...PREPAID, amountPaid: 900 }, { tip: 100 }, ['CASH', null, 500, 100]],
  ['a method when nothing is due', PREPAID, { paidBy: 'CASH' }, ['PREPAID', null, null, 0]],
  ['a tip by no known method', {}, { tip: 100 }, [null, null, null, 600]],
])(
  '%s is recorded, and undone exactly by the rider or by staff',
  async ([, fields, said, [method, tendered, amountPaid, amountDue]], { shop, rider }) => {
    const out = await outWith(shop, rider, fields);
    for (const takeBack of [
      () => must(rider.report(out, 'undo_delivery')),
      (order) => undo(shop, order),
    ]) {
      await must(rider.report(out, 'delivered', said));
      const delivered = await shop.read(out);
      expect(delivered).toMatchObject({
        status: 'DELIVERED',
        total: out.total + (said.tip ?? 0),
        tip: out.tip + (said.tip ?? 0),
        payment: { method, tendered },
        amountPaid,
        amountDue,
      });
      expect(await cashOf(rider)).toBe(method === 'CASH' ? amountDue : 0);
      await takeBack(delivered);
      expect(state(await shop.read(out))).toEqual(state(out));
    }
  },
);

test('the history has it under the rider’s name, but not for cooks', async ({ shop, rider }) => {
  const out = await outWith(shop, rider, CASH);
  const said = { isLeftAtDoor: true, tip: 150, paidBy: 'CARD' };
  await must(rider.report(out, 'delivered', { ...said, note: 'By the bins' }));
  expect((await shop.read(out)).history.slice(-2)).toMatchObject([
    { type: 'doorstep', actor: 'Marco', doorstep: said },
    { type: 'moved', actor: 'Marco', to: 'DELIVERED', reason: 'By the bins' },
  ]);
  const cook = await shop.person('kitchen');
  expect(String((await cook.get(`/orders/${out.id}`)).bytes)).not.toMatch(/bins|isLeftAtDoor/);
  expect((await must(rider.phone.get(''))).proofs).toMatchObject([
    { orderId: out.id, tip: 150, before: { total: 500, amountDue: 500, ...CASH } },
  ]);
});

test('an undo keeps the edits that were made before and between deliveries', async ({
  shop,
  rider,
}) => {
  let out = await outWith(shop, rider, PREPAID);
  for (const [amount, said] of [
    [300, { tip: 200 }],
    [700, { tip: 50, paidBy: 'CARD' }],
    [900, {}],
  ]) {
    await edit(shop, await shop.read(out), { charges: [{ label: 'Far', amount }] });
    out = await shop.read(out);
    await must(rider.report(out, 'delivered', said));
    expect((await shop.read(out)).amountDue).toBe(amount + (said.tip ?? 0));
    await must(rider.report(out, 'undo_delivery'));
    expect(state(await shop.read(out))).toEqual(state(out));
  }
});

test('a tip counts once, however it is repeated', async ({ shop, rider }) => {
  const out = await outWith(shop, rider, CASH);
  const send = async (headers) =>
    (await rider.phone.post(`/orders/${out.id}`, { step: 'delivered', tip: 100 }, headers)).status;
  const key = { 'Idempotency-Key': 'tap' };
  expect([...(await Promise.all([send(key), send(key)])), await send()]).toEqual([204, 204, 409]);
  expect((await shop.read(out)).tip).toBe(100);
});

test('an absurd tip is refused, and the delivery stands', async ({ shop, rider }) => {
  const out = await outWith(shop, rider, CASH);
  const body = { step: 'delivered', tip: 10_001, paidBy: 'CARD' };
  for (let time = 0; time < 2; time++) {
    const reply = await rider.phone.post(`/orders/${out.id}`, body, { 'Idempotency-Key': 'tap' });
    expect([reply.status, reply.body.code]).toEqual([422, 'tip_refused']);
    expect(reply.body.detail).toMatch(/is delivered.*at most 10000/);
  }
  expect(await shop.read(out)).toMatchObject({
    status: 'DELIVERED',
    tip: 0,
    payment: { method: 'CARD' },
  });
  expect(await noticeKinds(shop)).toEqual(['tip_refused']);
});

test('a tip is still taken when staff finished the order first, until its cash is settled', async ({
  shop,
  rider,
}) => {
  const [first, settled] = [await outWith(shop, rider, CASH), await outWith(shop, rider, CASH)];
  for (const order of [first, settled]) await shop.advance(order, 'DELIVERED');
  await must(shop.post('/cash', { orderIds: [settled.id], isSettled: true }));
  expect((await rider.report(settled, 'delivered', { tip: 100 })).status).toBe(409);
  expect((await rider.report(first, 'delivered', { note: 'No news' })).status).toBe(409);

  await must(rider.report(first, 'delivered', { tip: 100 }));
  expect(await cashOf(rider)).toBe(600);
  await undo(shop, await shop.read(first));
  expect(state(await shop.read(first))).toEqual(state(first));
});

test('a cancelled order takes no tip', async ({ shop, rider }) => {
  const cancelled = await shop.advance(await outWith(shop, rider, CASH), 'CANCELLED');
  expect((await rider.report(cancelled, 'delivered', { tip: 100 })).status).toBe(409);
  expect(await shop.read(cancelled)).toEqual(cancelled);
});

test('a shop’s later messages leave the tip alone', async ({ shop, rider, clock }) => {
  clock.set('2026-03-01T18:10:00Z');
  const woo = await connect(shop, 'woocommerce');
  const say = (minute, fields) =>
    must(
      woo.send(
        'order.updated',
        wooOrder({ ...PAID_BY_STRIPE, date_modified_gmt: `2026-03-01T18:${minute}:00`, ...fields }),
      ),
    );
  await say('01');
  const out = await shop.advance(await shop.assign((await woo.orders())[0], rider), 'PICKED_UP');
  await must(rider.report(out, 'delivered', { tip: 200 }));
  const tipped = await shop.read(out);
  expect(tipped).toMatchObject({ tip: 200, amountDue: 200 });
  await say('11', { status: 'completed' });
  await say('12', { status: 'completed', total: '99.00' });
  expect(await shop.read(out)).toEqual(tipped);
});

test('cooks hear nothing of it, on screen or on paper', async ({ shop, rider, app }) => {
  const { address } = await mockPrinter();
  const printer = await must(shop.post('/printers', { name: 'Pass', isAuto: true, ...address }));
  const out = await outWith(shop, rider, CASH);
  await drainQueue(app);
  await must(rider.report(out, 'delivered', { tip: 200, paidBy: 'CARD' }));
  expect(await shop.read(out)).toMatchObject({ ticketChanges: [], items: out.items, alert: null });
  await must(rider.report(out, 'undo_delivery'));
  expect(await app.db.job.count({ where: { targetId: printer.id, status: 'pending' } })).toBe(0);
});
