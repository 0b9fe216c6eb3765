import { mockService } from '../tests/support/mock-service';
import { connect, glovoOrder, wooOrder } from '../tests/support/vendors';
import { button, column } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';

test('a shop is connected from its page, polled, and told when its order is cancelled', async ({
  openScreen,
}) => {
  const site = await mockService(({ method }) => ({
    body: method === 'GET' ? [wooOrder()] : {},
    headers: { 'X-WP-TotalPages': '1' },
  }));
  const page = await openScreen('settings/channels');
  await button(page, 'Add a channel').click();
  await page.getByLabel('Name').fill('Web shop');
  await button(page, 'Add').click();
  await expect(page.getByLabel('Delivery URL')).toHaveValue(/\/api\/v1\/hooks\/\w{32}$/);
  await page.getByLabel('Shop address').fill(site.origin);
  await page.getByLabel('Consumer key').fill('ck_1');
  await page.getByLabel('Consumer secret').fill('cs_1');
  await button(page, 'Save').click();
  await expect(page.getByText('Order 501')).toBeVisible({ timeout: 30_000 });
  await expectAccessible(page);

  const board = await openScreen();
  await column(board, 'RECEIVED').getByText('Fish & chips').click();
  await button(board, 'Cancel order').click();
  await board.getByLabel('Reason').fill('Closed');
  await board.keyboard.press('Enter');
  await expect
    .poll(() => site.requests.find(({ method }) => method === 'PUT')?.body, { timeout: 30_000 })
    .toBe('{"status":"cancelled"}');
});

test('an unreadable delivery raises an alert, and its raw body shows as text', async ({
  shop,
  openScreen,
}) => {
  const glovo = await connect(shop, 'glovo');
  const page = await openScreen('settings/channels');
  await glovo.send('dispatched', glovoOrder({ products: '<img src=x>' }));
  await expect(page.getByText('My glovo sent something that could not be read')).toBeVisible();
  await button(page, 'Open').click();
  await expect(page.locator('pre')).toContainText('<img src=x>');
  await button(page.getByRole('dialog'), 'Try again').click();
  await expect(page.locator('[data-sonner-toast]')).toHaveText('Could not be read');
});

test('a webhook made in settings is called, logged and sent again', async ({
  shop,
  openScreen,
}) => {
  const receiver = await mockService();
  const page = await openScreen('settings/webhooks');
  await button(page, 'Add a webhook').click();
  await page.getByLabel('Address').fill(receiver.origin);
  await button(page, 'Add').click();
  await expect(page.getByRole('textbox', { name: 'Signing secret' })).toHaveValue(/^whsec_/);
  await button(page, 'Close').click();
  await shop.order();
  await button(page, 'Log').click();
  await expect(page.getByText('HTTP 200')).toBeVisible();
  await button(page, 'Send again').click();
  await expect.poll(() => receiver.requests.length).toBe(2);
});

test('a file is mapped, asked about, previewed with its problems, and imported', async ({
  openScreen,
}) => {
  const [page, board] = [await openScreen('settings/import'), await openScreen()];
  const buffer = Buffer.from(
    'ref;item;quantity;promised_at\nA;Paella;2;03/04/2036 13:00\nB;Soup;many;',
  );
  await page
    .getByLabel('Drop a file')
    .setInputFiles({ name: 'party.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('combobox', { name: 'Order', exact: true }).selectOption({ label: 'ref' });
  await page.getByRole('button', { name: /^Day first/ }).click();
  await expect(page.getByText('Row 3: “many” cannot be read as quantity.')).toBeVisible();
  await expect(page.getByRole('row')).toHaveText([/2× Paella.*3 Apr 2036, 13:00/]);
  await expectAccessible(page);
  await button(page, 'Import 1').click();
  await expect(page.getByText('party.csv: 1 imported')).toBeVisible();
  await expect(column(board, 'CONFIRMED')).toContainText('Paella');
});

test('the API reference needs no sign-in and no outside asset', async ({ server, device }) => {
  const page = await device();
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${server.origin}/api-reference`);
  await page.getByText('Change an order’s status').click();
  await expect(page.getByText('Required for a cancellation.').first()).toBeVisible();
  await expectAccessible(page);
  expect([...origins]).toEqual([server.origin]);
});
