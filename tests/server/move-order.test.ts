import { expect } from 'vitest';
import { canTransition, ORDER_STATUSES } from '@/lib/domain/order-status';
import { must } from '../support/api-client';
import { test } from '../support/server-test';

const undo = (api, order) => api.post(`/orders/${order.id}/undo`, { from: order.status });

test('the server holds all 49 pairs to the business rule', async ({ shop }) => {
  for (const from of ORDER_STATUSES) {
    for (const to of ORDER_STATUSES) {
      const type = from === 'READY' && to === 'DELIVERED' ? 'COLLECTION' : 'DELIVERY';
      const order = await shop.order(from, { type });
      const { body } = await shop.move(order, to, { reason: 'Asked', courierName: 'Marco' });
      expect(body.code ?? body.status).toBe(canTransition(from, to) ? to : 'illegal_transition');
    }
  }
});

test('of 20 simultaneous conflicting moves one wins, and the rest are told', async ({ shop }) => {
  const order = await shop.order();
  const replies = await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      shop.move(order, n % 2 ? 'CONFIRMED' : 'CANCELLED', { reason: 'Closed' }),
    ),
  );
  const winners = replies.filter(({ status }) => status === 200);
  expect(winners).toHaveLength(1);
  for (const loser of replies.filter((reply) => reply !== winners[0])) {
    const current = { status: winners[0].body.status };
    expect(loser).toMatchObject({ status: 409, body: { code: 'stale', order: current } });
  }
  expect((await shop.read(order)).history).toHaveLength(2);
});

test('a delivery is picked up by a named courier, and only a delivery', async ({ shop }) => {
  const delivery = await shop.order('READY');
  expect((await shop.move(delivery, 'DELIVERED')).body.code).toBe('illegal_transition');
  expect((await shop.move(delivery, 'PICKED_UP')).body.errors[0].path).toBe('courierName');
  expect((await shop.move(delivery, 'PICKED_UP', { courierName: 'Aisha' })).body.courierName).toBe(
    'Aisha',
  );
  const table = await shop.order('READY', { type: 'DINE_IN', table: 4 });
  expect((await shop.move(table, 'PICKED_UP', { courierName: 'A' })).body.code).toBe(
    'illegal_transition',
  );
});

test('cancelling needs a reason, which the history keeps', async ({ shop }) => {
  const order = await shop.order('PREPARING');
  expect((await shop.move(order, 'CANCELLED')).body.errors[0].path).toBe('reason');
  const { history } = await must(shop.move(order, 'CANCELLED', { reason: 'No answer' }));
  expect(history.at(-1)).toMatchObject({
    actor: 'olive',
    from: 'PREPARING',
    to: 'CANCELLED',
    reason: 'No answer',
  });
});

test('undo restores a cancelled order, and both stay in the history', async ({ shop }) => {
  const cancelled = await shop.advance(await shop.order('PREPARING'), 'CANCELLED');
  const restored = await must(undo(shop, cancelled));
  expect(restored.status).toBe('PREPARING');
  expect(restored.history.slice(-2)).toMatchObject([
    { type: 'moved', to: 'CANCELLED', undone: true },
    { type: 'undone', from: 'CANCELLED', to: 'PREPARING' },
  ]);
  expect((await undo(shop, cancelled)).body.code).toBe('stale');
});

test('undo goes back a step at a time, courier and all, as far as the start', async ({ shop }) => {
  let order = await must(undo(shop, await shop.order('PICKED_UP')));
  expect(order).toMatchObject({ status: 'READY', courierName: null });
  for (const status of ['PREPARING', 'CONFIRMED', 'RECEIVED']) {
    order = await must(undo(shop, order));
    expect(order.status).toBe(status);
  }
  expect((await undo(shop, order)).body.code).toBe('nothing_to_undo');
});

test('a move sent again a day after its undo gets its first reply and changes nothing', async ({
  shop,
  clock,
}) => {
  const order = await shop.order();
  const send = () =>
    shop.post(
      `/orders/${order.id}/move`,
      { from: 'RECEIVED', to: 'CONFIRMED' },
      { 'Idempotency-Key': 'm' },
    );
  const first = await must(send());
  await must(undo(shop, first));
  clock.advance(25 * 3_600_000);
  expect(await must(send())).toEqual(first);
  expect((await shop.read(order)).status).toBe('RECEIVED');
});

test('of several moves, those that can be made are', async ({ shop }) => {
  const [fresh, ready] = [await shop.order(), await shop.order('READY')];
  const moves = [fresh.id, ready.id, 'nothing'].map((orderId) => ({
    orderId,
    from: 'RECEIVED',
    to: 'CONFIRMED',
  }));
  expect((await must(shop.post('/moves', { moves }))).results).toMatchObject([
    { orderId: fresh.id, ok: true, order: { status: 'CONFIRMED' } },
    { orderId: ready.id, ok: false, problem: { code: 'stale', order: { status: 'READY' } } },
    { ok: false, problem: { code: 'not_found' } },
  ]);
});

test('the kitchen cooks, but neither confirms, cancels nor undoes a confirmation', async ({
  shop,
}) => {
  const cook = await shop.person('kitchen');
  const move = (order, to) =>
    cook.post(`/orders/${order.id}/move`, { from: order.status, to, reason: 'x' });
  const confirmed = await shop.order('CONFIRMED');
  expect((await move(await shop.order(), 'CONFIRMED')).status).toBe(403);
  expect((await move(confirmed, 'CANCELLED')).status).toBe(403);
  expect((await undo(cook, confirmed)).status).toBe(403);
  expect((await move(confirmed, 'PREPARING')).status).toBe(200);
});

test('a place in a column is one event, no history, and ends when it leaves the cooks', async ({
  shop,
}) => {
  const order = await shop.order('CONFIRMED');
  const place = (status) => shop.put(`/orders/${order.id}/rank`, { status, rank: 'a1' });
  expect(await must(place('CONFIRMED'))).toEqual({ ...order, rank: 'a1', seq: order.seq + 1 });
  expect((await shop.advance(order, 'READY')).rank).toBeNull();
  expect((await place('CONFIRMED')).body.code).toBe('stale');
});
