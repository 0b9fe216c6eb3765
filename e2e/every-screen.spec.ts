// `.ci/check-install` also runs this file against each installed package.
import { SCREEN_VIEWS } from '../lib/domain/screen-views';
import { must } from '../tests/support/api-client';
import { EXAMPLE_ORDER, OWNER, SETUP_TOKEN } from '../tests/support/shop';
import { button, card, column, drag, expectIn, expectSaved } from './support/board';
import { expect, expectLive, test } from './support/browser-test';
import { routesOf } from './support/routes';

/** Real addresses for the pages that take more than a location's slug. */
async function examplesAt(shop) {
  const order = await shop.order('READY', EXAMPLE_ORDER);
  const rider = await shop.rider();
  await shop.assign(order, rider);
  await shop.order('PREPARING');
  const screens = [];
  for (const view of SCREEN_VIEWS)
    screens.push(await must(shop.post('/screens', { name: view, view })));
  const pickup = screens.find(({ view }) => view === 'pickup');
  return {
    '/t/[token]': [order.trackingUrl],
    '/r/[token]': [rider.link],
    '/pickup/[slug]/[id]': [`/pickup/${shop.slug}/${pickup.id}`],
    '/l/[slug]/screens/[id]': screens.map(({ id }) => `/l/${shop.slug}/screens/${id}`),
  };
}

/** A page error or a failed request, of any status, fails the test through the `device` fixture. */
async function expectToOpen(page, address) {
  expect((await page.goto(address)).status(), address).toBe(200);
  // React sets this up only once the page's scripts have run.
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  await expect(page.locator('[data-connection]:not([data-connection=live])'), address).toHaveCount(
    0,
  );
  await expect(page.locator('body'), address).not.toHaveText('', { useInnerText: true });
}

// One worker, so that the tests share one server.
test.describe.configure({ mode: 'default' });

test('an order shows, is dragged, and is still there after a reload', async ({
  server,
  shop,
  device,
}) => {
  const order = await shop.order();
  const page = await device();
  await page.goto(`${server.origin}/l/${shop.slug}/board`);
  await page.getByLabel('Username').fill(OWNER.username);
  await page.getByLabel('Password').fill(OWNER.password);
  await button(page, 'Sign in').click();
  await expectIn(page, order, 'RECEIVED');
  await expectLive(page);

  await drag(page, card(page, order), column(page, 'CONFIRMED'));
  await expectSaved(shop, order, { status: 'CONFIRMED' });
  await page.reload();
  await expectIn(page, order, 'CONFIRMED');
});

test('every page opens without an error', async ({ shop, openScreen }) => {
  test.slow();
  const examples = await examplesAt(shop);
  const pages = routesOf('page');
  expect(pages).toEqual(expect.arrayContaining(Object.keys(examples)));
  const first = await openScreen('board');
  const context = first.context();
  await first.close();

  for (const route of pages) {
    for (const address of examples[route] ?? [route.replace('[slug]', shop.slug)]) {
      expect(address, 'Give this page an address in examplesAt.').not.toContain('[');
      const page = await context.newPage();
      // What a screen fetches once it has started can fail too, so it is given time to answer.
      const fetching = new Set();
      page.on('request', (request) => fetching.add(request));
      page.on('response', (response) => fetching.delete(response.request()));
      page.on('requestfailed', (request) => fetching.delete(request));
      await expectToOpen(page, address);
      await expect.poll(() => [...fetching].map((request) => request.url())).toEqual([]);
      await page.close();
    }
  }
});

test('the set-up page of a new installation opens', async ({ freshServer, device }) => {
  const page = await device();
  await expectToOpen(page, `${freshServer.origin}/setup?token=${SETUP_TOKEN}`);
  await expect(page.getByLabel('Username')).toBeVisible();
});

test('every route handler loads, with all that it imports', async ({ server }) => {
  const routes = routesOf('route');
  expect(routes).toContain('/api/v1/health');
  const failures = [];
  for (const route of routes) {
    // Next loads a route's module to answer OPTIONS, and runs none of its writes.
    const url = server.origin + route.replace(/\[.+?]+/g, 'x');
    const { status } = await server.api.request('OPTIONS', url);
    if (status >= 500) failures.push(`${status} ${route}`);
  }
  expect(failures, server.output.slice(-2000)).toEqual([]);
});

test('the worker that reads files starts, with all that it imports', async ({ shop }) => {
  const { body } = await shop.post('/imports?dryRun=true', 'order,item\nA,Soup');
  expect(body).toMatchObject({ created: 1 });
});
