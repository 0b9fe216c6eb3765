import {
  button,
  card,
  column,
  expectIn,
  expectNumbers,
  expectSaved,
  orders,
  toast,
} from './support/board';
import { expect, test } from './support/browser-test';

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key, { delay: 20 });
}

const announcement = (page, text) => page.locator('[aria-live]').getByText(text);

test('Space and the arrows drag a card, aloud, and focus follows it', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('PREPARING');
  const page = await openScreen();
  await card(page, order).focus();
  await press(page, 'Space');
  await expect(announcement(page, 'Lifted order 1 from Preparing.')).toBeAttached();
  await press(page, 'ArrowRight', 'ArrowRight');
  await expect(announcement(page, 'Over Picked up, where it cannot go.')).toBeAttached();
  await press(page, 'ArrowLeft', 'Space');
  await expect(announcement(page, 'Order 1 moved from Preparing to Ready')).toBeAttached();
  await expect(card(column(page, 'READY'), order)).toBeFocused();
});

test('the keyboard places a card beyond those in view', async ({ shop, openScreen }) => {
  const [first] = await orders(shop, 15);
  const page = await openScreen();
  await card(page, first).focus();
  await press(page, 'Space');
  await expect(page.locator('.drag-overlay')).toBeVisible();
  await press(page, ...Array(12).fill('ArrowDown'), 'Enter');
  await expect(toast(page, 'Order 1 is now in place 13 of 15')).toBeVisible();
  await expect(card(page, first)).toBeFocused();
  await expect(card(page, first)).toBeInViewport();
});

for (const width of [800, 390]) {
  test(`the arrows reach a column that is out of view at ${width} px`, async ({
    shop,
    openScreen,
  }) => {
    const order = await shop.order('READY', { type: 'COLLECTION' });
    const page = await openScreen('board', { viewport: { width, height: 820 } });
    if (width === 390) await page.getByRole('button', { name: /^Ready/ }).click();
    await card(page, order).focus();
    await press(page, 'Space');
    await expect(page.locator('.drag-overlay')).toBeVisible();
    await press(page, 'ArrowRight', 'ArrowRight');
    await expect(page.locator('[data-drop=over]:visible')).toContainText('Delivered');
    await expect(page.locator('.drag-overlay')).toBeInViewport({ ratio: 0.99 });
    await press(page, 'Space');
    await expectSaved(shop, order, { status: 'DELIVERED' });
  });
}

test('a bump bar goes to a card, advances it, undoes and opens', async ({ shop, openScreen }) => {
  const [, second] = await orders(shop, 2);
  const page = await openScreen();
  await press(page, 'ArrowDown', 'ArrowDown', 'a');
  await expect(card(column(page, 'CONFIRMED'), second)).toBeFocused();
  await press(page, 'a');
  await expectIn(page, second, 'PREPARING');
  await press(page, 'u', 'u');
  await expectSaved(shop, second, { status: 'RECEIVED', version: 5 });
  await press(page, 'Enter');
  await expect(page.getByRole('dialog', { name: 'Order 2' })).toBeVisible();
  await press(page, 'Escape');
  await expect(card(page, second)).toBeFocused();
  await press(page, '?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(
    'Take the next step',
  );
});

test('search ignores case and accents, and lives in the URL with the filters', async ({
  shop,
  openScreen,
}) => {
  await shop.order('RECEIVED', { customer: { name: 'José Peña' }, partnerName: 'Web' });
  await shop.order('RECEIVED', {
    customer: { name: 'Josefa' },
    type: 'COLLECTION',
    promisedAt: '2020-01-01T00:00:00Z',
  });
  await shop.order();
  const page = await openScreen();
  await press(page, '/');
  await page.keyboard.type('JOSE');
  await expectNumbers(page, 'RECEIVED', [2, 1]);

  for (const [choice, numbers] of [
    ['Late', [2]],
    ['Collection', [2]],
    ['Web', [1]],
  ]) {
    await button(page, 'Filters').click();
    await page.getByRole('menuitemradio', { name: choice, exact: true }).click();
    await page.reload();
    await expectNumbers(page, 'RECEIVED', numbers);
    await button(page, 'Show all').click();
    await expectNumbers(page, 'RECEIVED', [2, 1, 3]);
  }
  await expect(page.getByRole('searchbox')).toHaveValue('');
});
