import { must } from '../tests/support/api-client';
import { mockPrinter } from '../tests/support/mock-printer';
import { edit, undo } from '../tests/support/order-changes';
import { linesOf, MENU } from '../tests/support/shop';
import { connect, justNow, wooOrder } from '../tests/support/vendors';
import { button, card, expectIn, expectSaved, toast } from './support/board';
import { expect, expectAccessible, PHONE, test } from './support/browser-test';
import { expectLeftToRight } from './support/reading-order';

const TABLET = { hasTouch: true };
const changed = (page) => page.locator('[data-changed]');
const expectRinging = (page, isRinging) =>
  expect(page.locator('[data-tune=change]')).toHaveCount(Number(isRinging));

async function riderPage(device, rider) {
  const page = await device(PHONE);
  await page.goto(rider.link);
  return page;
}

test('an allergy taken by phone rings at every station, prints, and holds the ticket up', async ({
  shop,
  openScreen,
}) => {
  await shop.menu(...MENU);
  const printer = await mockPrinter();
  await must(shop.post('/printers', { name: 'Pass', isAuto: true, ...printer.address }));
  const order = await shop.order('CONFIRMED', linesOf('Burger', 'Fries'));
  const grill = await openScreen('kitchen?station=Grill', TABLET);
  const fryer = await openScreen('kitchen?station=Fryer', TABLET);
  await button(grill, 'Done').tap();
  await expectSaved(shop, order, { status: 'PREPARING' });
  await expect.poll(() => printer.jobs.length).toBe(1);

  const board = await openScreen(`board?order=${order.id}`, TABLET);
  await button(board, 'Edit').tap();
  await board.getByLabel('Allergies').fill('Sesame');
  await button(board, 'Save').tap();
  for (const page of [grill, fryer]) {
    await expect(changed(page)).toContainText(/New allergy.*Allergy: Sesame/);
    await expectRinging(page, true);
    await expect(page.getByRole('checkbox')).not.toBeChecked();
    await expect(button(page, 'Done')).toBeDisabled();
  }
  await expectAccessible(grill);
  await expect.poll(() => String(printer.jobs[1])).toMatch(/CHANGED.*Allergy: Sesame/s);
  await fryer.keyboard.press('1');
  await expect(toast(fryer, 'has a new allergy')).toBeVisible();

  await button(grill, 'Seen the change').tap();
  await expectRinging(grill, false);
  await button(grill, 'Done').tap();
  await fryer.reload();
  await button(changed(fryer), 'Seen the change').tap();
  await button(fryer, 'Done').tap();
  await expectSaved(shop, order, { status: 'READY', ticketChanges: [] });
  await expect(board.getByText('The kitchen saw the allergy')).toHaveCount(2);
});

test('a cancelled ticket stays struck out until a cook has seen it', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('PREPARING');
  const kitchen = await openScreen('kitchen', { ...TABLET, as: await shop.person('kitchen') });
  await shop.advance(order, 'CANCELLED');
  await expect(changed(kitchen)).toContainText('Cancelled. Do not make it.');
  await expect(kitchen.getByRole('checkbox')).toHaveCSS('text-decoration-line', 'line-through');
  await expectRinging(kitchen, true);
  await button(kitchen, 'Seen the change').tap();
  await expect(card(kitchen, order)).toHaveCount(0);
  await expectRinging(kitchen, false);
});

test('a dish added to a Ready order is waited for, and pick-up asks first', async ({
  shop,
  openScreen,
  device,
}) => {
  const rider = await shop.rider();
  const ready = await shop.assign(await shop.order('READY'), rider);
  const order = await edit(shop, ready, linesOf('Soup', 'Flan'));
  const [board, kitchen] = [await openScreen('board', TABLET), await openScreen('kitchen', TABLET)];
  await button(kitchen, 'Seen the change').tap();
  await expect(card(board, order)).toContainText('Waiting for a dish');
  await button(card(board, order), 'Picked up').tap();
  await expect(board.getByRole('dialog')).toContainText(/still waiting for.*Flan/);
  await button(board, 'Wait for the kitchen').tap();

  const phone = await riderPage(device, rider);
  await button(phone, 'Picked up').tap();
  await button(phone, 'Wait for the kitchen').tap();
  await expectSaved(shop, order, { status: 'READY' });

  await button(kitchen, 'Ready').tap();
  await expect(card(board, order)).not.toContainText('Waiting for a dish');
  await button(card(board, order), 'Picked up').tap();
  await expectSaved(shop, order, { status: 'PICKED_UP' });
});

test('an order can be sent ahead of the kitchen, asked only once', async ({ shop, openScreen }) => {
  const order = await edit(shop, await shop.order('READY'), { allergyNote: 'Nuts' });
  const board = await openScreen('board', TABLET);
  await button(card(board, order), 'Picked up').tap();
  await button(board, 'Send it anyway').tap();
  await board.getByLabel('Courier’s name').fill('Kim');
  await button(board, 'Hand over').tap();
  await expectSaved(shop, order, { status: 'PICKED_UP', ticketChanges: [{ kind: 'ALLERGY' }] });
});

test('an old Undo leaves a colleague’s move alone, and says so', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const board = await openScreen('board', { allowsNetworkErrors: true });
  await button(card(board, order), 'Confirm').click();
  await expectSaved(shop, order, { status: 'CONFIRMED' });
  await shop.advance(await must(undo(shop, await shop.read(order))), 'CONFIRMED');
  await board.keyboard.press('u');
  await expect(toast(board, 'someone else has moved it since')).toBeVisible();
  await expectIn(board, order, 'CONFIRMED');
  expect((await shop.read(order)).status).toBe('CONFIRMED');
});

test('a failed delivery stays marked on the board and in dispatch after "Got it"', async ({
  shop,
  openScreen,
}) => {
  const rider = await shop.rider();
  const order = await shop.advance(
    await shop.assign(await shop.order('READY'), rider),
    'PICKED_UP',
  );
  await must(rider.report(order, 'undelivered', { note: 'Nobody answers' }));
  const board = await openScreen();
  await button(board, 'Got it').click();
  await expectSaved(shop, order, { alert: null });
  await expect(card(board, order)).toContainText(/Not delivered.*Nobody answers/);
  await board.getByRole('link', { name: 'Dispatch' }).click();
  await expect(card(board.getByRole('region', { name: 'Marco' }), order)).toContainText(
    'Not delivered',
  );
});

test('settled cash is reopened before its delivery is undone', async ({ shop, openScreen }) => {
  const ready = await shop.order('READY', { payment: { method: 'CASH' } });
  const order = await shop.advance(await shop.assign(ready, await shop.rider()), 'DELIVERED');
  await must(shop.post('/cash', { orderIds: [order.id] }));
  const page = await openScreen(`board?order=${order.id}`, { allowsNetworkErrors: true });
  await button(page, 'Undo “Delivered”').click();
  await expect(toast(page, 'Its cash has been handed in')).toBeVisible();
  await button(page, 'Reopen the cash').click();
  await expectSaved(shop, order, { isCashSettled: false });
  await button(page, 'Undo “Delivered”').click();
  await expectSaved(shop, order, { status: 'PICKED_UP' });
});

test('cancelling a shop’s order reaches the other screens', async ({ shop, openScreen }) => {
  const woo = await connect(shop, 'woocommerce', { isAutoConfirm: true });
  await woo.send('order.created', wooOrder(justNow()));
  const kitchen = await openScreen('kitchen');
  await shop.advance((await woo.orders())[0], 'CANCELLED');
  await expect(changed(kitchen)).toContainText('Cancelled');
});

test('on the rider’s page, quantities stay with their Arabic dishes', async ({ shop, device }) => {
  const items = [
    { name: 'فلافل', quantity: 2 },
    { name: 'شاورما', quantity: 3 },
  ];
  const rider = await shop.rider();
  await shop.assign(await shop.order('READY', { items }), rider);
  const dishes = (await riderPage(device, rider)).locator('p', { hasText: 'فلافل' });
  await expectLeftToRight(dishes, ['2', 'فلافل', '3', 'شاورما']);
});
