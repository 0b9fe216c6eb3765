import { must } from '../tests/support/api-client';
import { openShop } from '../tests/support/shop';
import { button, card, expectIn, expectSaved } from './support/board';
import { expect, expectAccessible, expectLive, test } from './support/browser-test';
import { dishField, typeDish } from './support/order-form';

const WRITES = /\/api\/v1\/locations\/[^/]+\/orders(\/[^/]+\/move)?$/;

/** Orders and moves get no answer, in any tab. Signing in and out still does. */
const blockWrites = (page) => page.context().route(WRITES, (route) => route.abort());
const allowWrites = (page) => page.context().unroute(WRITES);

const warning = (page) => page.getByRole('dialog', { name: 'Sign out with unsent changes?' });
const stored = (page) => page.evaluate(() => Object.keys(localStorage));
const ordersAt = async (shop) => (await must(shop.get('/board'))).orders;

async function askToSignOut(page) {
  await button(page, 'Account').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
}

async function signIn(page, { username, password }) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await expectLive(page);
}

async function typeOrder(page, dish) {
  await button(page, 'New order').click();
  await dishField(page).fill(dish);
}

async function queueOrder(page, dish) {
  await button(page, 'New order').click();
  await typeDish(page, dish);
  await button(page, 'Save order').click();
  await button(page, 'Send when the connection is back').click();
}

async function openAsManager(shop, openScreen) {
  const person = await shop.person('manager');
  return [person, await openScreen('board', { as: person, allowsNetworkErrors: true })];
}

test('with nothing unsent, signing out asks nothing', async ({ shop, openScreen }) => {
  const [, page] = await openAsManager(shop, openScreen);
  await typeOrder(page, '');
  await button(page, 'Close').click();
  await askToSignOut(page);
  await expect(page).toHaveURL(/sign-in/);
  expect(await stored(page)).toEqual([]);
});

test('someone who stays signed in has their unsent move sent', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const [, page] = await openAsManager(shop, openScreen);
  await blockWrites(page);
  await button(card(page, order), 'Confirm').click();
  await askToSignOut(page);
  await expect(warning(page)).toContainText('1 order or change has not reached the server');
  await expectAccessible(page);
  await button(page, 'Stay signed in').click();
  await allowWrites(page);
  await expectSaved(shop, order, { status: 'CONFIRMED' });
});

test('signing out leaves nothing, at any location or in any tab', async ({
  shop,
  owner,
  openScreen,
}) => {
  const branch = await openShop(owner);
  const [person, page] = await openAsManager(shop, openScreen);
  await must(branch.post('/people', { username: person.credentials.username, role: 'manager' }));
  await blockWrites(page);
  const tab = await page.context().newPage();
  await tab.goto(`/l/${branch.slug}/board`);
  await expectLive(tab);
  await queueOrder(tab, 'Paella');
  await typeOrder(tab, 'Gazpacho');
  // This tab cannot learn from the server that the session has ended.
  await tab.route('**/api/**', (route) => route.abort());
  await queueOrder(page, 'Tortilla');

  await askToSignOut(page);
  await expect(warning(page)).toContainText('3 orders or changes have not reached the server');
  await button(page, 'Delete and sign out').click();
  for (const open of [page, tab]) await expect(open).toHaveURL(/sign-in/);
  await expect.poll(() => stored(page)).toEqual([]);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);

  await allowWrites(page);
  await signIn(page, person.credentials);
  await askToSignOut(page);
  await expect(page).toHaveURL(/sign-in/);
  expect([await ordersAt(shop), await ordersAt(branch)]).toEqual([[], []]);
});

test('a sign-out that the server does not get says so, and deletes nothing', async ({
  shop,
  openScreen,
}) => {
  const [, page] = await openAsManager(shop, openScreen);
  await blockWrites(page);
  await page.route('**/session', (route) => route.abort());
  await queueOrder(page, 'Paella');
  await askToSignOut(page);
  await button(page, 'Delete and sign out').click();
  await expect(warning(page)).toContainText('The server is not answering.');
  await allowWrites(page);
  await page.reload();
  await expect.poll(() => ordersAt(shop)).toHaveLength(1);
});

test('a sign-out whose reply is lost still clears the device', async ({ shop, openScreen }) => {
  const [, page] = await openAsManager(shop, openScreen);
  await blockWrites(page);
  await page.route('**/session', (route) => route.fetch());
  await queueOrder(page, 'Paella');
  await askToSignOut(page);
  await button(page, 'Delete and sign out').click();
  await expect(page).toHaveURL(/sign-in/);
  await expect.poll(() => stored(page)).toEqual([]);
});

test('what is unsent when a session expires waits for its author, through a colleague’s turn', async ({
  shop,
  openScreen,
}) => {
  const [person, page] = await openAsManager(shop, openScreen);
  await blockWrites(page);
  await queueOrder(page, 'Paella');
  await typeOrder(page, 'Gazpacho');
  await must(person.delete('/api/v1/session'));
  await expect(page).toHaveURL(/sign-in/);
  await allowWrites(page);

  await signIn(page, (await shop.person('manager')).credentials);
  await button(page, 'New order').click();
  await expect(dishField(page)).toHaveValue('');
  await button(page, 'Close').click();
  await askToSignOut(page);
  await expect(page).toHaveURL(/sign-in/);
  expect(await ordersAt(shop)).toEqual([]);

  await signIn(page, person.credentials);
  await expect.poll(() => ordersAt(shop)).toMatchObject([{ items: [{ name: 'Paella' }] }]);
  await expectIn(page, (await ordersAt(shop))[0], 'CONFIRMED');
  await button(page, 'New order').click();
  await expect(dishField(page)).toHaveValue('Gazpacho');
});
