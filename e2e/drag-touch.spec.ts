import { card, column, expectIn, expectSaved, finger, orders, pointOn } from './support/board';
import { expect, PHONE, test } from './support/browser-test';

test('among thirty cards a swipe scrolls and a hold drags', async ({ shop, openScreen }) => {
  const made = await orders(shop, 30);
  const page = await openScreen('board', { hasTouch: true });
  const touch = await finger(page);

  await touch.down(await pointOn(card(page, made[1])));
  await expect(page.locator('.drag-overlay')).toBeVisible();
  await touch.move({ x: 320, y: 400 });
  await touch.up();
  await expectSaved(shop, made[1], { status: 'CONFIRMED' });

  // Well above the toast, which would take the touch.
  const start = await pointOn(card(page, made[3]));
  await Promise.all([touch.down(start), touch.move({ x: start.x, y: start.y - 400 })]);
  await touch.up();
  await expect(card(page, made[0])).not.toBeInViewport();
  await expect(column(page, 'RECEIVED').locator('[data-count]')).toHaveText('29');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a tap with 3 px of jitter opens the details', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const page = await openScreen('board', { hasTouch: true });
  const touch = await finger(page);
  const { x, y } = await pointOn(card(page, order));
  await Promise.all([touch.down({ x, y }), touch.move({ x: x + 3, y }, 1), touch.up()]);
  await expect(page.getByRole('dialog', { name: 'Order 1' })).toBeVisible();
});

test('a phone shows one column, and its grip drags at once onto a tab', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order();
  const page = await openScreen('board', PHONE);
  await expect(column(page, 'CONFIRMED')).toBeHidden();
  const tab = page.getByRole('button', { name: /^Confirmed/ });
  const [from, to] = [await pointOn(page.getByLabel('Drag order 1')), await pointOn(tab)];
  const touch = await finger(page);
  await touch.down(from);
  await touch.move(to);
  await touch.up();
  await expectSaved(shop, order, { status: 'CONFIRMED' });
  await expect(page.locator('.drag-overlay')).toBeHidden();
  await tab.tap();
  await expectIn(page, order, 'CONFIRMED');
});
