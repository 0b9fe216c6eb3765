import { readFileSync } from 'node:fs';
import { openShop, setUpOwner } from '../tests/support/shop';
import { button, card, toast } from './support/board';
import { expect, test } from './support/browser-test';

test('a figure in the sample’s reports leads to the orders behind it', async ({
  freshServer,
  openScreen,
}) => {
  const as = await setUpOwner(freshServer.api, { sample: true });
  const page = await openScreen('reports', { as, slug: 'sample', origin: freshServer.origin });
  await page.getByLabel('30 days').click();
  await expect(page).toHaveURL(/from=/);
  await expect(
    page.locator('[aria-busy=false]').getByText(/^The slowest stage is cooking/),
  ).toBeVisible();
  await expect(page.getByRole('region', { name: 'By location' })).toContainText('Casa Test');
  const real = await openScreen('reports', {
    as,
    slug: 'casa-test',
    origin: freshServer.origin,
    before: () => openShop(as, { name: 'Annex' }),
  });
  await expect(real.getByRole('region', { name: 'By location' }).getByRole('link')).toHaveText([
    'Annex',
    'Casa Test',
  ]);

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export' }).click();
  expect(
    readFileSync(await (await downloading).path(), 'utf8').split('\r\n').length,
  ).toBeGreaterThan(500);

  const cell = page
    .getByRole('region', { name: 'Orders by weekday and hour' })
    .getByRole('link')
    .first();
  const count = Number(await cell.innerText());
  await cell.click();
  await expect(page.getByRole('button', { name: /^Showing only Mon/ })).toBeVisible();
  await expect(page.locator('[data-order-id]')).toHaveCount(count);
  await page.getByRole('button', { name: /^Showing only/ }).click();
  await expect(page.locator('[data-order-id]')).toHaveCount(50);
  await button(page, 'Show more').click();
  await expect(page.locator('[data-order-id]')).toHaveCount(100);
});

test('a report follows its dates at once, and says when they are backwards', async ({
  shop,
  openScreen,
}) => {
  await shop.order('DELIVERED');
  const page = await openScreen('reports', { provokes: /422/ });
  await page.getByLabel('From', { exact: true }).fill('2090-01-05');
  await expect(page.getByText('Choose a first day that is before the last')).toBeVisible();
  await page.getByLabel('To', { exact: true }).fill('2090-01-06');
  await expect(page.getByText('No orders were placed on these days.')).toBeVisible();
  await page.getByLabel('Today').click();
  await expect(page.getByLabel('To', { exact: true })).not.toHaveValue('2090-01-06');
});

test('a past order is found, opened, and its customer erased', async ({ shop, openScreen }) => {
  const order = await shop.order('DELIVERED', {
    customer: { name: 'José Peña', phone: '600 123 456' },
  });
  await shop.order('CANCELLED');
  const page = await openScreen('history');
  await page.getByLabel('Status').selectOption('CANCELLED');
  await expect(page.locator('[data-order-id]')).toHaveText([/#2/]);
  await page.getByLabel('Status').selectOption('');
  await page.getByRole('searchbox').fill('pena');
  await expect(page.locator('[data-order-id]')).toHaveText([/José Peña/]);
  await card(page, order).click();
  await button(page, 'Erase the customer').click();
  await button(page, 'Erase for good').click();
  await expect(toast(page, 'Erased from 1 order.')).toBeVisible();
  await expect(page.getByText('No order matches.')).toBeVisible();
});
