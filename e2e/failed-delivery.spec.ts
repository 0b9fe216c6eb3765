import { gzipSync } from 'node:zlib';
import { must } from '../tests/support/api-client';
import { EXAMPLE_ORDER } from '../tests/support/shop';
import { button, card, column, drag, expectIn, expectSaved } from './support/board';
import { expect, expectAccessible, expectLive, PHONE, test } from './support/browser-test';

const MAX_SCRIPT_BYTES = 150_000;

async function sendOut(shop, rider) {
  const { customer, address, items, payment } = EXAMPLE_ORDER;
  const ready = await shop.order('READY', { customer, address, items, payment });
  return shop.advance(ready, 'PICKED_UP', { riderId: rider.id });
}

test('a failed delivery stays until it is decided, is tried again, and is cancelled', async ({
  shop,
  openScreen,
  device,
}) => {
  const rider = await shop.rider();
  const order = await sendOut(shop, rider);
  const board = await openScreen();
  const [phone, customer] = [await device(PHONE), await device(PHONE)];
  await phone.goto(rider.link);
  await customer.goto(order.trackingUrl);
  await expectLive(phone);
  const alerts = board.getByRole('complementary', { name: 'Alerts' });

  await must(rider.report(order, 'undelivered', { note: 'Nobody answers' }));
  await board.mouse.click(0, 0);
  await expect(board.locator('[data-sound=ringing]')).toBeVisible();
  await button(alerts, 'Got it').click();
  await expect(board.locator('[data-sound=on]')).toBeVisible();
  await expectSaved(shop, order, { alert: null });
  await expect(alerts).toContainText('Order 1 could not be delivered. “Nobody answers”');
  await expect(customer.getByRole('heading', { level: 1 })).toHaveText(
    'We could not deliver your order',
  );

  // Dropping it on Delivered would count cash that nobody took.
  await drag(board, card(board, order), column(board, 'DELIVERED'));
  await expectAccessible(board);
  await button(board, 'Try again now').click();
  await expect(alerts).toBeHidden();
  await expectIn(board, order, 'PICKED_UP');
  await expect(phone.getByRole('alert').filter({ hasText: '#1' })).toHaveText(
    '#1: Try this door again now.',
  );
  await button(phone, 'Got it').tap();
  await expect(customer.getByRole('heading', { level: 1 })).toHaveText('On its way again');

  await must(rider.report(order, 'undelivered', { note: 'Still nobody' }));
  await board.getByRole('link', { name: 'Dispatch' }).click();
  await button(card(board.getByRole('region', { name: 'Marco' }), order), 'Decide').click();
  for (const name of ['Cancel the order', 'Nobody answered the door', 'Cancel order'])
    await button(board, name).click();
  await expect(phone.getByText('#1: Cancelled. Do not deliver it')).toBeVisible();
  await expect(customer.getByText('We tried to deliver your order and could not.')).toBeVisible();
  await expect(customer.getByText('To pay')).toBeHidden();
});

test('the customer’s page has the dishes, the amount and the phone, in little script', async ({
  shop,
  device,
}) => {
  await must(shop.patch('', { phone: '910 000 000' }));
  const order = await sendOut(shop, await shop.rider());
  const page = await device(PHONE);
  const scripts = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.body());
  });
  await page.goto(order.trackingUrl);
  await expectLive(page);

  await expect(page.getByRole('main')).toContainText(
    /Arriving about.*To pay in cash€21\.00.*2× Burger.*With Cheese.*No Onion/,
  );
  await expect(page.getByRole('link', { name: /^Call/ })).toHaveAttribute('href', 'tel:910000000');
  await expectAccessible(page);
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeLessThanOrEqual(MAX_SCRIPT_BYTES);
});
