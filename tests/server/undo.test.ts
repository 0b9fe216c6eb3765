import { expect } from 'vitest';
import { must } from '../support/api-client';
import { edit, tick, undo } from '../support/order-changes';
import { test } from '../support/server-test';
import { linesOf } from '../support/shop';

test('in busy mode, an undone Start leaves the ticket with the cooks', async ({ shop }) => {
  await must(shop.put('/busy', { extraMinutes: 30 }));
  expect((await must(undo(shop, await shop.order('PREPARING')))).releaseAt).toBeNull();
});

test('a scheduled order that was started early by mistake waits again', async ({ shop }) => {
  const order = await shop.order('CONFIRMED', { promisedAt: '2099-01-01T12:00:00Z' });
  const undone = await must(undo(shop, await shop.advance(order, 'PREPARING')));
  expect([undone.releaseAt, order.releaseAt]).toEqual(Array(2).fill('2099-01-01T11:25:00.000Z'));
});

test('an old Undo does not take back a colleague’s later move to the same status', async ({
  shop,
}) => {
  const mine = await shop.order('CONFIRMED');
  const theirs = await shop.advance(await must(undo(shop, mine)), 'CONFIRMED');
  expect(await undo(shop, mine)).toMatchObject({ status: 409, body: { code: 'stale' } });
  await edit(shop, theirs, { notes: 'An edit is no move' });
  expect((await must(undo(shop, theirs))).status).toBe('RECEIVED');
});

test.for(['DELIVERED', 'CANCELLED'])(
  'undoing %s does not bring back a removed rider',
  async (to, { shop }) => {
    const rider = await shop.rider();
    const finished = await shop.advance(await shop.assign(await shop.order('READY'), rider), to);
    await must(shop.delete(`/riders/${rider.id}`));
    const undone = await must(undo(shop, finished));
    expect(undone).toMatchObject({ riderId: null, riderName: null, stopNumber: null });
    expect((await edit(shop, undone, { notes: 'It can still be edited' })).riderId).toBeNull();
  },
);

test('undoing a pick-up keeps a rider who was named after it', async ({ shop }) => {
  const [first, second] = [await shop.rider(), await shop.rider('Aisha')];
  const out = await shop.advance(await shop.assign(await shop.order('READY'), first), 'PICKED_UP');
  await shop.assign(out, second);
  expect((await must(undo(shop, out))).riderName).toBe('Aisha');
});

test('a rider’s undo that waited for signal does not take back a later step', async ({
  shop,
  clock,
}) => {
  const rider = await shop.rider();
  const out = await shop.advance(await shop.assign(await shop.order('READY'), rider), 'PICKED_UP');
  const at = new Date(clock.advance(1000));
  clock.advance(60_000);
  await shop.advance(await must(undo(shop, out)), 'PICKED_UP');
  expect((await rider.report(out, 'undo_pick_up', { at })).body.code).toBe('stale');
});

test('undoing Ready unticks the line that made it so, and no other', async ({ shop }) => {
  const order = await shop.order('CONFIRMED', linesOf('Burger', 'Fries'));
  await must(tick(shop, order, [order.items[0]], true));
  const ready = await must(tick(shop, order, [order.items[1]], true));
  expect((await must(undo(shop, ready))).items.map(({ doneAt }) => !!doneAt)).toEqual([
    true,
    false,
  ]);
});

test('a failed delivery stays marked through "Got it", and through a slip', async ({ shop }) => {
  const rider = await shop.rider();
  const out = await shop.advance(await shop.assign(await shop.order('READY'), rider), 'PICKED_UP');
  await must(rider.report(out, 'undelivered', { note: 'Nobody answers' }));
  const { version } = await shop.read(out);
  const silenced = await must(shop.post(`/orders/${out.id}/acknowledge`, { version }));
  expect(silenced).toMatchObject({ alert: null, deliveryProblem: 'Nobody answers' });
  const reopened = await must(undo(shop, await shop.advance(silenced, 'DELIVERED')));
  expect(reopened.deliveryProblem).toBe('Nobody answers');
  expect((await must(undo(shop, reopened))).deliveryProblem).toBeNull();
});
