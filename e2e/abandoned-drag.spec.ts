import { must } from '../tests/support/api-client';
import { button, card, column, expectSaved, finger, orders, pointOn, toast } from './support/board';
import { expect, test } from './support/browser-test';

const lifted = (page) => page.locator('.drag-overlay');
const announcement = (page, text) => page.locator('[aria-live]').getByText(text);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key, { delay: 20 });
}

async function liftByKeyboard(page, order) {
  await card(page, order).focus();
  await press(page, 'Space');
  await expect(lifted(page)).toBeVisible();
}

/** Each is one gesture, with no click beforehand to end the keyboard's drag. */
const DRAGS = {
  async mouse(page, from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 12 });
    await page.mouse.up();
  },
  async finger(page, from, to) {
    const touch = await finger(page);
    await touch.down(from);
    await expect(lifted(page).filter({ hasText: '#2' })).toBeAttached();
    await touch.move(to);
    await touch.up();
  },
};

for (const [pointer, drag] of Object.entries(DRAGS)) {
  test(`on the board, a ${pointer} puts back a card left lifted and drags another`, async ({
    shop,
    openScreen,
  }) => {
    const [left, other] = await orders(shop, 2);
    const page = await openScreen('board', { hasTouch: true });
    const [from, to] = [
      await pointOn(card(page, other)),
      await pointOn(column(page, 'CONFIRMED'), 400),
    ];
    await liftByKeyboard(page, left);
    await press(page, 'ArrowRight');
    await drag(page, from, to);
    await expectSaved(shop, other, { status: 'CONFIRMED' });
    await expect(lifted(page)).toBeHidden();
    expect(await shop.read(left)).toMatchObject({ status: 'RECEIVED', version: 1 });

    await liftByKeyboard(page, left);
    await press(page, 'ArrowRight', 'Space');
    await expectSaved(shop, left, { status: 'CONFIRMED' });
  });

  test(`in the kitchen, a ${pointer} puts back a ticket left lifted and drags another`, async ({
    shop,
    openScreen,
  }) => {
    const [left, second, third] = await orders(shop, 3, 'PREPARING');
    const page = await openScreen('kitchen', { hasTouch: true });
    const [from, to] = [await pointOn(card(page, second)), await pointOn(card(page, third))];
    await liftByKeyboard(page, left);
    await drag(page, from, to);
    await expect(toast(page, 'Order 2 is now in place 3 of 3')).toBeVisible();
    await expect(lifted(page)).toBeHidden();
  });
}

test('the mouse can drag the very card that was left lifted', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const page = await openScreen();
  const [from, to] = [
    await pointOn(card(page, order)),
    await pointOn(column(page, 'CONFIRMED'), 400),
  ];
  await liftByKeyboard(page, order);
  await DRAGS.mouse(page, from, to);
  await expectSaved(shop, order, { status: 'CONFIRMED' });
});

for (const screen of ['board', 'kitchen']) {
  test(`on the ${screen} screen, the click that ends a keyboard drag does its own job`, async ({
    shop,
    openScreen,
  }) => {
    const order = await shop.order('PREPARING');
    const page = await openScreen(screen);
    await liftByKeyboard(page, order);
    await button(page, 'Account').click();
    await expect(lifted(page)).toBeHidden();
    await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).click();
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  });
}

test('the arrows follow a saved screen’s columns, in its order', async ({ shop, openScreen }) => {
  const order = await shop.order('PREPARING');
  const panels = ['READY', 'RECEIVED', 'PREPARING'].map((id) => ({ id, width: 3 }));
  const screen = await must(
    shop.post('/screens', { name: 'Pass', view: 'board', look: { panels } }),
  );
  const page = await openScreen(`screens/${screen.id}`);
  await liftByKeyboard(page, order);
  await press(page, 'ArrowRight', 'ArrowLeft');
  await expect(announcement(page, 'Over Received, where it cannot go.')).toBeAttached();
  await press(page, 'ArrowLeft', 'ArrowLeft', 'Space');
  await expectSaved(shop, order, { status: 'READY' });
});
