import { expect } from 'vitest';
import { hasUnseenAllergy, isOnRail, missingLines } from '@/lib/domain/tickets';
import { must } from '../support/api-client';
import { edit, see, tick, undo } from '../support/order-changes';
import { test } from '../support/server-test';
import { linesOf, MENU } from '../support/shop';
import { connect, justNow, wooOrder } from '../support/vendors';

const kindsOf = ({ ticketChanges }) => ticketChanges.map(({ kind }) => kind);
const railsOf = (order) => [null, 'Grill', 'Fryer'].filter((station) => isOnRail(order, station));

test.for([
  ['ALLERGY', { allergyNote: 'Nuts' }],
  ['NOTES', { notes: 'Cut in half' }],
  ['TYPE', { type: 'COLLECTION' }],
  ['TIME', { promisedAt: '2099-01-01T12:00:00Z' }],
])('a change of %s is marked once the cooks have the ticket', async ([kind, fields], { shop }) => {
  expect(kindsOf(await edit(shop, await shop.order('RECEIVED'), fields))).toEqual([]);
  const changed = await edit(shop, await shop.order('CONFIRMED'), fields);
  expect([kindsOf(changed), isOnRail(changed, null)]).toEqual([[kind], true]);
  const seen = await see(shop, changed);
  expect([kindsOf(seen), seen.history.at(-1)]).toMatchObject([
    [],
    { type: 'acknowledged', fields: [kind] },
  ]);
});

test('an allergy reopens finished lines, and every station must acknowledge it', async ({
  shop,
}) => {
  await shop.menu(...MENU);
  const order = await shop.order('CONFIRMED', linesOf('Burger', 'Fries'));
  const started = await must(tick(shop, order, [order.items[0]], true));
  const changed = await edit(shop, started, { allergyNote: 'Sesame' });
  expect(changed.items.map(({ doneAt }) => doneAt)).toEqual([null, null]);

  const seenAtGrill = await see(shop, changed, 'Grill');
  expect(['Grill', 'Fryer'].map((station) => hasUnseenAllergy(seenAtGrill, station))).toEqual([
    false,
    true,
  ]);
  expect((await must(tick(shop, seenAtGrill, order.items, true))).status).toBe('PREPARING');
  expect(await see(shop, seenAtGrill, 'Fryer')).toMatchObject({
    status: 'READY',
    ticketChanges: [],
  });
});

test('a cook who had not yet been shown an allergy neither finishes nor acknowledges it', async ({
  shop,
}) => {
  const order = await shop.order('PREPARING');
  await edit(shop, order, { allergyNote: 'Nuts' });
  await must(tick(shop, order, order.items, true));
  expect(await see(shop, order)).toMatchObject({
    status: 'PREPARING',
    items: [{ doneAt: null }],
    ticketChanges: [{ kind: 'ALLERGY' }],
  });
});

test('an allergy brings a Ready ticket back to every station, until they finish it again', async ({
  shop,
}) => {
  await shop.menu(...MENU);
  const ready = await shop.order('READY', linesOf('Burger', 'Fries'));
  const seen = await see(shop, await edit(shop, ready, { allergyNote: 'Nuts' }));
  expect(railsOf(seen)).toEqual([null, 'Grill', 'Fryer']);
  const checked = await must(tick(shop, seen, seen.items, true));
  expect([checked.status, railsOf(checked)]).toEqual(['READY', []]);
});

test('a program can still move an order past an allergy, which stays in front of the cooks', async ({
  shop,
}) => {
  const changed = await edit(shop, await shop.order('PREPARING'), { allergyNote: 'Nuts' });
  expect(isOnRail(await shop.advance(changed, 'DELIVERED'), null)).toBe(true);
});

test('a dish added after Ready is waited for until it is cooked, not until it is seen', async ({
  shop,
}) => {
  const added = await edit(shop, await shop.order('READY'), linesOf('Soup', 'Flan'));
  const seen = await see(shop, added);
  expect(missingLines(seen)).toMatchObject([{ name: 'Flan' }]);
  expect(missingLines(await must(tick(shop, seen, missingLines(seen), true)))).toEqual([]);
  const unticked = await must(tick(shop, seen, missingLines(seen), false));
  expect([unticked.status, missingLines(unticked).length]).toEqual(['READY', 1]);
});

test('an order whose last uncooked dish is taken off is Ready once a cook has seen that', async ({
  shop,
}) => {
  const order = await shop.order('CONFIRMED', linesOf('Burger', 'Fries'));
  const started = await must(tick(shop, order, [order.items[0]], true));
  expect((await see(shop, await edit(shop, started, linesOf('Burger')))).status).toBe('READY');
});

test('a cancelled ticket stays for the cooks, and is news again if it comes back', async ({
  shop,
  clock,
}) => {
  const cancelled = await shop.advance(await shop.order('PREPARING'), 'CANCELLED');
  clock.advance(5 * 3_600_000);
  expect((await must(shop.get('/board'))).orders.map(kindsOf)).toEqual([['CANCELLED']]);
  const seen = await see(shop, cancelled);
  expect((await must(shop.get('/board'))).orders).toEqual([]);
  expect(kindsOf(await must(undo(shop, seen)))).toEqual(['REINSTATED']);
});

test('an undone confirmation is news to the cooks, unless it was a slip of a moment', async ({
  shop,
  clock,
}) => {
  expect(kindsOf(await must(undo(shop, await shop.order('CONFIRMED'))))).toEqual([]);
  const order = await shop.order('CONFIRMED');
  clock.advance(60_000);
  expect(kindsOf(await must(undo(shop, order)))).toEqual(['WITHDRAWN']);
});

test('a shop’s change is marked too, and the front’s "Got it" does not speak for the cooks', async ({
  shop,
}) => {
  const woo = await connect(shop, 'woocommerce', { isAutoConfirm: true });
  const placed = justNow();
  await woo.send('order.created', wooOrder(placed));
  await woo.send('order.updated', wooOrder({ ...placed, customer_note: 'No salt' }));
  const [{ id, version }] = await woo.orders();
  const silenced = await must(shop.post(`/orders/${id}/acknowledge`, { version }));
  expect([silenced.alert, kindsOf(silenced)]).toEqual([null, ['NOTES']]);
});

test('a dish swapped for another station’s stays at its own, as removed', async ({ shop }) => {
  await shop.menu(...MENU);
  const order = await shop.order('PREPARING', linesOf('Burger'));
  const swapped = await edit(shop, order, { items: [{ ...order.items[0], name: 'Fries' }] });
  expect(swapped.removedItems).toMatchObject([{ name: 'Burger', station: 'Grill' }]);
  expect(railsOf(await see(shop, swapped, 'Grill'))).toEqual([null, 'Fryer']);
});
