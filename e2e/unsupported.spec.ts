import { must } from '../tests/support/api-client';
import { button } from './support/board';
import { expect, expectLive, test } from './support/browser-test';
import { removeNewerBuiltIns } from './support/old-browser';

const SCRIPTS = '**/_next/static/**/*.js';
const message = (page) => page.locator('[data-unsupported]');
const titleOf = (page) => message(page).getByRole('heading');

/** A signed-in page that may throw and complain, as one with broken scripts does. */
const brokenTest = test.extend({
  async open({ browser, server, shop }, provide) {
    const contexts = [];
    await provide(async (options) => {
      const context = await browser.newContext({
        baseURL: server.origin,
        serviceWorkers: 'block',
        ...options,
      });
      contexts.push(context);
      const [name, value] = shop.headers.Cookie.split('=');
      await context.addCookies([{ name, value, url: server.origin }]);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** Runs in the page. */
function noteIfEverShown() {
  (function look() {
    window.wasShown ||= !!document.querySelector('[data-unsupported]')?.offsetWidth;
    requestAnimationFrame(look);
  })();
}

brokenTest('without scripts, every kind of page says what it needs', async ({ shop, open }) => {
  const screen = await must(shop.post('/screens', { name: 'Counter', view: 'pickup' }));
  const page = await open({ javaScriptEnabled: false, locale: 'es' });
  for (const address of [
    (await shop.order()).trackingUrl,
    (await shop.rider()).link,
    `/pickup/${shop.slug}/${screen.id}`,
    '/pair',
    `/l/${shop.slug}/board`,
  ]) {
    await page.goto(address);
    await expect(titleOf(page), address).toContainText('JavaScript está desactivado');
    await expect(message(page)).toContainText('Safari 15.4');
  }
  await expect(page.locator('[data-count]').first()).toBeHidden();
});

brokenTest('a browser that is too old is told so, even if it starts', async ({ shop, open }) => {
  const page = await open();
  await page.addInitScript(() => delete window.CSSLayerBlockRule);
  await page.goto(`/l/${shop.slug}/board`);
  await expectLive(page);
  await expect(titleOf(page)).toHaveText('This browser is too old to show this page.');
  await expect(page.locator('[data-count]').first()).toBeHidden();
});

brokenTest(
  'scripts that do not arrive ask for a reload, which mends it',
  async ({ shop, open }) => {
    const page = await open();
    await page.route(SCRIPTS, (route) => route.abort());
    await page.goto(`/l/${shop.slug}/board`);
    await expect(titleOf(page)).toContainText('did not load completely');
    await page.unroute(SCRIPTS);
    await page.getByRole('link', { name: 'Reload' }).click();
    await expectLive(page);
    await expect(message(page)).toHaveCount(0);
  },
);

brokenTest('a page that nobody attends reloads by itself', async ({ shop, open }) => {
  const page = await open();
  await page.clock.install();
  await page.route(SCRIPTS, (route) => route.abort());
  await page.goto((await shop.order()).trackingUrl);
  await expect(message(page)).toBeVisible();
  await page.unroute(SCRIPTS);
  await page.clock.runFor(30_000);
  await expect(message(page)).toHaveCount(0);
});

brokenTest('a script of the board’s that cannot be parsed is reported', async ({ shop, open }) => {
  const page = await open();
  await page.route(SCRIPTS, async (route) => {
    const response = await route.fetch();
    const source = await response.text();
    if (!source.includes('data-scroller')) return route.fulfill({ response });
    await page.locator('#unsupported-style').waitFor({ state: 'attached' });
    await page.locator('[data-count]').first().waitFor({ state: 'attached' });
    await route.fulfill({ response, body: `class { future }; ${source}` });
  });
  await page.goto(`/l/${shop.slug}/board`);
  await expect(titleOf(page)).toContainText('could not run this page');
});

brokenTest('polyfills that do not arrive are reported', async ({ open }) => {
  const page = await open();
  await removeNewerBuiltIns(page);
  await page.route('**/polyfills.js', (route) => route.abort());
  await page.goto('/pair');
  await expect(titleOf(page)).toContainText('did not load completely');
});

brokenTest('a slow load and a lost lazy script never show it', async ({ shop, open }) => {
  const page = await open();
  await page.clock.install();
  await page.addInitScript(noteIfEverShown);
  let arrive;
  const arrival = new Promise((resolve) => (arrive = resolve));
  await page.route(SCRIPTS, async (route) => {
    const isInHtml = (await arrival).includes(new URL(route.request().url()).pathname);
    await (isInHtml ? route.continue() : route.abort());
  });
  const response = await page.goto(`/l/${shop.slug}/board`, { waitUntil: 'domcontentloaded' });
  await page.clock.runFor(60_000);
  const lost = page.waitForEvent('requestfailed', (request) => request.url().endsWith('.js'));
  arrive(await response.text());
  await expectLive(page);
  await button(page, 'New order').click();
  await lost;
  await page.clock.runFor(10_000);
  await expect(message(page)).toHaveCount(0);
  expect(await page.evaluate(() => window.wasShown)).toBe(false);
});
