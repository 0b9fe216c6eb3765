import { cookieFrom, must } from '../tests/support/api-client';
import { EXAMPLE_ORDER, openShop, SOUP, unique } from '../tests/support/shop';
import { button, card, toast } from './support/board';
import { expect, expectLive, test } from './support/browser-test';

test('a manager changes the restaurant’s settings', async ({ shop, openScreen }) => {
  const page = await openScreen('settings');
  await page.getByLabel('Currency').selectOption('JPY');
  await page.getByLabel('Preparation time').fill('12');
  await page.getByLabel('The business day starts at').fill('05:30');
  await button(page, 'Save').click();
  await expect(toast(page, 'Saved')).toBeVisible();
  expect(await must(shop.get(''))).toMatchObject({
    currency: 'JPY',
    prepMinutes: 12,
    dayStartsAt: '05:30',
  });
});

test('a key made in settings sends orders until it is revoked', async ({ shop, openScreen }) => {
  const page = await openScreen('settings/keys');
  await button(page, 'Create a key').click();
  await page.getByLabel('Name').fill('Website');
  await button(page, 'Create').click();
  const website = shop.with({
    Authorization: `Bearer ${await page.getByLabel('Key', { exact: true }).inputValue()}`,
  });
  expect((await website.post('/orders', SOUP)).status).toBe(201);
  await button(page, 'Close').click();
  await button(page, 'Revoke Website').click();
  await button(page, 'Revoke').click();
  await expect(page.getByText('No keys yet.')).toBeVisible();
  expect((await website.post('/orders', SOUP)).status).toBe(401);
});

test('a new cook sees only the kitchen’s part, until removed', async ({
  shop,
  openScreen,
  device,
  server,
}) => {
  const order = await shop.order('RECEIVED', EXAMPLE_ORDER);
  const username = unique('cook');
  const office = await openScreen('settings/people');
  await button(office, 'Add a person').click();
  await office.getByLabel('Username').fill(username);
  await office.getByLabel('Password').fill('a good password');
  await office.getByLabel('Role').selectOption('kitchen');
  await button(office, 'Add').click();
  await expect(office.getByText(`${username} · Kitchen`)).toBeVisible();

  const kitchen = await device({ allowsNetworkErrors: true });
  await kitchen.goto(`${server.origin}/l/${shop.slug}/settings`);
  await kitchen.getByLabel('Username').fill(username);
  await kitchen.getByLabel('Password').fill('a good password');
  await button(kitchen, 'Sign in').click();
  await expect(card(kitchen, order)).toBeVisible();
  await expect(kitchen.getByRole('button', { name: /^(Confirm|New order)$/ })).toHaveCount(0);

  await button(office, `Remove ${username}`).click();
  await button(office, 'Remove').click();
  await expect(kitchen.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('the owner is asked for a new password for someone hired by another manager', async ({
  shop,
  openScreen,
}) => {
  const manager = await (await openShop(shop.at('/api/v1'))).person('manager');
  const username = unique('cook');
  await must(manager.post('/people', { username, password: 'a good password', role: 'kitchen' }));
  const page = await openScreen('settings/people');
  await button(page, 'Add a person').click();
  await page.getByLabel('Username').fill(username);
  await button(page, 'Add').click();
  await expect(page.getByRole('dialog')).toContainText('may know this person’s password');
  await button(page, 'Cancel').click();

  const row = page.getByRole('listitem').filter({ hasText: username });
  await expect(row).toContainText('Cannot get in here');
  await button(page, 'New password').click();
  await page.getByLabel('New password').fill('from the owner');
  await button(page, 'Save').click();
  await expect(row).not.toContainText('Cannot get in here');
  const session = await shop
    .with({})
    .post('/api/v1/session', { username, password: 'from the owner' });
  expect((await shop.with(cookieFrom(session)).get('/board')).status).toBe(200);
});

test('the owner adds a location and switches to it', async ({ openScreen }) => {
  const name = unique('north');
  const page = await openScreen('settings/locations');
  await button(page, 'Add a location').click();
  await page.getByLabel('Name').fill(name);
  await button(page, 'Add').click();
  await button(page, 'Casa Test').click();
  await page.getByRole('menuitemradio', { name }).click();
  await expect(page).toHaveURL(`/l/${name}/board`);
  await expectLive(page);
});

test('theme and language are in the first paint after a reload', async ({ openScreen }) => {
  const page = await openScreen();
  for (const name of ['Dark', 'Español']) {
    await button(page, 'Account').click();
    await page.getByRole('menuitemradio', { name }).click();
  }
  await expect(page.getByRole('heading', { name: 'Recibido' })).toBeVisible();
  expect(await (await page.reload()).text()).toContain('<html lang="es" data-theme="dark" ');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(13, 14, 17)');
});
