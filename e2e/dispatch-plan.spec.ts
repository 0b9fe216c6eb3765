import { must } from '../tests/support/api-client';
import { button, card, expectSaved, toast } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';
import { savedOrder, saveOrder, startOrder } from './support/order-form';

const door = (km) => ({ address: { text: `Kilometre ${km}`, lat: 40.42 + km / 111.2, lng: -3.7 } });
const offer = (page, order) => card(page, order).locator('[data-plan]');

test.beforeEach(({ shop }) => must(shop.patch('', { lat: 40.42, lng: -3.7 })));

test('a card gives its run’s reason, one tap accepts the run, and Undo takes it back', async ({
  shop,
  openScreen,
}) => {
  await shop.rider();
  const [far, near] = [await shop.order('READY', door(2.3)), await shop.order('READY', door(2))];
  const page = await openScreen('board', { hasTouch: true });
  await expect(offer(page, far)).toHaveText(/Give to Marco With #2, 300\sm apart; leave/);
  await expectAccessible(page);
  await offer(page, far).tap();
  await expectSaved(shop, near, { riderName: 'Marco', stopNumber: 1 });
  await expectSaved(shop, far, { riderName: 'Marco', stopNumber: 2 });
  await button(toast(page, '2 orders given to Marco'), 'Undo').tap();
  await expect(offer(page, near)).toBeEnabled();
  await expectSaved(shop, far, { riderId: null });
});

test('dispatch is made automatic in Settings, and an order that is taken back waits for a person', async ({
  shop,
  openScreen,
}) => {
  await shop.rider();
  const page = await openScreen('settings/dispatch');
  await page.getByRole('radio', { name: 'Automatic' }).click();
  await button(page, 'Save').click();
  await expect(toast(page, 'Saved')).toBeVisible();
  await page.goto('about:blank');
  const order = await shop.order('READY', door(2));
  await expectSaved(shop, order, { riderName: 'Marco' });

  await page.goto(`/l/${shop.slug}/dispatch`);
  await button(page, 'Options for order 1').click();
  await page.getByRole('menuitem', { name: 'Take from the rider' }).click();
  await expect(offer(page, order)).toHaveText('Not sent automatically. Pick its rider.');
});

test('the board warns of an order whose only rider will not be back in time', async ({
  shop,
  openScreen,
}) => {
  await shop.advance(
    await shop.assign(await shop.order('READY', door(-6)), await shop.rider()),
    'PICKED_UP',
  );
  const order = await shop.order('READY', door(1));
  const page = await openScreen();
  await expect(card(page, order)).toContainText(/Due out in \d+ min.*Likely \d+ min late/);
});

test('the time that the order screen quotes follows the load, and is the one promised', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', { promiseMode: 'LIVE', capacity: 1 }));
  await shop.menu({ name: 'Pizza' });
  for (let n = 0; n < 5; n++) await shop.order('CONFIRMED', { type: 'COLLECTION' });
  const page = await openScreen();
  await startOrder(page, 'Pizza');
  const time = page.getByRole('button', { name: /Change the time/ });
  await expect(time).toContainText(/In 1\d\d min/);
  const quoted = Number(/In (\d+) min/.exec(await time.textContent())[1]);
  await saveOrder(page).click();
  const { placedAt, promisedAt } = await savedOrder(page, shop, '6');
  expect(Math.abs((Date.parse(promisedAt) - Date.parse(placedAt)) / 60_000 - quoted)).toBeLessThan(
    2,
  );
});
