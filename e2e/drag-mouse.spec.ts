import { must } from '../tests/support/api-client';
import {
  button,
  card,
  column,
  drag,
  expectIn,
  expectNumbers,
  expectSaved,
  holdOver,
  lift,
  orders,
  pointOn,
  toast,
} from './support/board';
import { expect, test } from './support/browser-test';

test('a drag tints legal columns, marks the landing, keeps inside the window, and Escape ends it', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('CONFIRMED');
  await shop.order('PREPARING');
  const page = await openScreen();
  await lift(page, card(page, order));
  await expect(column(page, 'PREPARING')).toHaveAttribute('data-drop', 'legal');
  await expect(column(page, 'READY')).toHaveAttribute('data-drop', 'illegal');
  await page.mouse.move(1179, 819);
  await expect(page.locator('.drag-overlay')).toBeInViewport({ ratio: 0.99 });
  await holdOver(page, column(page, 'PREPARING'));
  await expect(column(page, 'PREPARING').locator('[data-landing]')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.locator('.drag-overlay')).toBeHidden();
  await expectIn(page, order, 'CONFIRMED');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('an illegal drop flies back and says why', async ({ shop, openScreen }) => {
  const order = await shop.order('READY');
  const page = await openScreen();
  const reasons = {
    CONFIRMED: 'Order 1 cannot go from Ready to Confirmed.',
    DELIVERED: 'a rider must pick it up first',
    CANCELLED: 'Cancelling needs a reason.',
  };
  for (const [status, reason] of Object.entries(reasons)) {
    await drag(page, card(page, order), column(page, status));
    await expect(toast(page, reason)).toBeVisible();
  }
  expect((await shop.read(order)).version).toBe(order.version);
});

test('a drop is undone from its toast', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const page = await openScreen();
  await drag(page, card(page, order), column(page, 'CONFIRMED'));
  await button(toast(page, 'Order 1 moved from Received to Confirmed'), 'Undo').click();
  await expectIn(page, order, 'RECEIVED');
  await expectSaved(shop, order, { status: 'RECEIVED', version: 3 });
});

test('a click with 3 px of jitter opens the details', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const page = await openScreen();
  const { x, y } = await pointOn(card(page, order));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 3, y + 2);
  await page.mouse.up();
  await expect(page.getByRole('dialog', { name: 'Order 1' })).toBeVisible();
});

test('a double click on a button moves one order, not the next as well', async ({
  shop,
  openScreen,
}) => {
  const [first] = await orders(shop, 2);
  const page = await openScreen();
  await button(card(page, first), 'Confirm').dblclick({ delay: 30 });
  await expectSaved(shop, first, { status: 'CONFIRMED' });
  await expectNumbers(page, 'RECEIVED', [2]);
});

test('a card held exactly between two columns does not flicker', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const page = await openScreen();
  const [left, right] = [
    await column(page, 'CONFIRMED').boundingBox(),
    await column(page, 'PREPARING').boundingBox(),
  ];
  const x = (left.x + left.width + right.x) / 2;
  await lift(page, card(page, order));
  const looks = new Set();
  for (let y = 400; y < 430; y++) {
    await page.mouse.move(x, y);
    if (y > 402) looks.add(await column(page, 'CONFIRMED').getAttribute('data-drop'));
  }
  expect([...looks]).toEqual(['over']);
});

test('during a slow save, events arrive and the card does not jump back', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const page = await openScreen();
  const held = new Promise((resolve) => page.route('**/move', resolve));
  await drag(page, card(page, order), column(page, 'CONFIRMED'));
  await must(shop.patch(`/orders/${order.id}`, { version: 1, notes: 'Meanwhile' }));
  await expect(card(column(page, 'CONFIRMED'), order)).toContainText(/Waiting to send.*Meanwhile/);
  await (await held).continue();
  await expect(card(page, order)).not.toContainText('Waiting to send');
  await expectIn(page, order, 'CONFIRMED');
});

test('a move that the server refuses is taken back with the reason', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const page = await openScreen('board', { allowsNetworkErrors: true });
  const held = new Promise((resolve) => page.route('**/move', resolve));
  await button(card(page, order), 'Confirm').click();
  await shop.advance(order, 'CANCELLED');
  await (await held).continue();
  await expect(toast(page, 'someone else got there first, and it is now Cancelled')).toBeVisible();
  await expect(card(column(page, 'CONFIRMED'), order)).toBeHidden();
});

test('when a colleague moves the dragged order, the drop is judged on the order as it is', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const page = await openScreen();
  await lift(page, card(page, order));
  await shop.advance(order, 'CONFIRMED');
  await expect(column(page, 'PREPARING')).toHaveAttribute('data-drop', 'legal');
  await holdOver(page, column(page, 'PREPARING'));
  await page.mouse.up();
  await expectSaved(shop, order, { status: 'PREPARING' });
});

test('a new place shows on every screen, writes one row, and is right under a filter', async ({
  shop,
  openScreen,
}) => {
  const made = [];
  for (const name of ['Pizza', 'Soup', 'Pizza', 'Pizza'])
    made.push(await shop.order('RECEIVED', { items: [{ name, quantity: 1 }] }));
  const [filtered, whole] = [await openScreen('board?q=pizza'), await openScreen()];
  await drag(filtered, card(filtered, made[3]), card(filtered, made[2]));
  await expectNumbers(filtered, 'RECEIVED', [1, 4, 3]);
  await expectNumbers(whole, 'RECEIVED', [1, 2, 4, 3]);
  expect((await must(shop.get('/board'))).seq).toBe(5);
  await filtered.keyboard.press('u');
  await expectNumbers(whole, 'RECEIVED', [1, 2, 3, 4]);
});

test('holding a card at a column’s edge scrolls to cards that were not mounted', async ({
  shop,
  openScreen,
}) => {
  const made = await orders(shop, 20);
  const page = await openScreen();
  await expect(card(page, made[19])).toHaveCount(0);
  await lift(page, card(page, made[0]));
  await page.mouse.move(110, 805, { steps: 5 });
  await expect(card(page, made[19])).toBeInViewport({ ratio: 0.99 });
  await holdOver(page, card(page, made[19]));
  await page.mouse.up();
  await expect(column(page, 'RECEIVED').getByRole('heading', { level: 3 }).last()).toHaveText('#1');
});

test('edges also scroll another column, and a board wider than the window', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const confirmed = await orders(shop, 8, 'CONFIRMED');
  const page = await openScreen('board', { viewport: { width: 800, height: 820 } });
  await lift(page, card(page, order));
  await holdOver(page, column(page, 'CONFIRMED'));
  await page.mouse.move(320, 805, { steps: 5 });
  await expect(card(page, confirmed[7])).toBeInViewport({ ratio: 0.99 });
  await page.mouse.move(790, 400, { steps: 8 });
  await expect(column(page, 'CANCELLED')).toBeInViewport({ ratio: 0.99 });
  await holdOver(page, column(page, 'CANCELLED'));
  await page.mouse.up();
  await expect(toast(page, 'Cancelling needs a reason.')).toBeVisible();
});

test('a flick drops where it is released, though no frame was drawn there', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const page = await openScreen();
  const { x, y } = await pointOn(column(page, 'CONFIRMED'), 400);
  await lift(page, card(page, order));
  await page.evaluate(
    (at) => {
      for (const type of ['mousemove', 'mouseup']) document.dispatchEvent(new MouseEvent(type, at));
    },
    { clientX: x, clientY: y },
  );
  await expectSaved(shop, order, { status: 'CONFIRMED' });
});

test('selected cards are dragged together, and those that cannot move are named', async ({
  shop,
  openScreen,
}) => {
  const [first, , third] = await orders(shop, 3);
  const ready = await shop.order('READY');
  const page = await openScreen();
  await card(page, first).getByRole('checkbox').check();
  await card(page, third)
    .getByText('Soup')
    .click({ modifiers: ['Shift'] });
  await card(page, ready).getByRole('checkbox').check();
  await lift(page, card(page, first));
  await expect(page.locator('[data-drag-count]')).toHaveText('4');
  await holdOver(page, column(page, 'CONFIRMED'));
  await page.mouse.up();
  await expectNumbers(page, 'CONFIRMED', [1, 2, 3]);
  await expect(toast(page, 'Order 4 cannot go from Ready to Confirmed.')).toBeVisible();
  await expectSaved(shop, third, { status: 'CONFIRMED' });
});

test('a Ctrl-drag selects a rectangle, and one button moves each card on', async ({
  shop,
  openScreen,
}) => {
  await orders(shop, 2);
  const confirmed = await shop.order('CONFIRMED');
  const page = await openScreen();
  const corner = await pointOn(card(page, confirmed));
  await page.keyboard.down('Control');
  await page.mouse.move(40, 700);
  await page.mouse.down();
  await page.mouse.move(corner.x, corner.y, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Control');
  await expect(page.getByText('3 selected')).toBeVisible();
  await button(page, 'Next step').click();
  await expectNumbers(page, 'CONFIRMED', [1, 2]);
  await expectNumbers(page, 'PREPARING', [3]);
  await page.keyboard.press('u');
  await expectNumbers(page, 'RECEIVED', [1, 2]);
  await expectNumbers(page, 'CONFIRMED', [3]);
});
