import { readFileSync } from 'node:fs';
import { must } from '../tests/support/api-client';
import { enterPizzeria } from '../tests/support/pizzeria';
import { EXAMPLE_ORDER, openShop, setUpOwner } from '../tests/support/shop';
import { button, card, column, drag, expectIn, expectSaved } from './support/board';
import { expect, expectLive, PHONE, test } from './support/browser-test';
import { removeNewerBuiltIns, removeNewerColours } from './support/old-browser';
import { addLine, choice, savedOrder, saveOrder, startOrder } from './support/order-form';

const POLYFILLED = JSON.parse(readFileSync('lib/client/polyfills/features.json', 'utf8'));
const polyfillsIn = (page) => page.locator('script[src$="/polyfills.js"]');

test('an order goes from the phone to the door without the newer built-ins', async ({
  shop,
  openScreen,
  device,
}) => {
  await enterPizzeria(shop);
  await must(shop.patch('', { lat: 40.41, lng: -3.7 }));
  const rider = await shop.rider();
  const order = await shop.order('PREPARING', EXAMPLE_ORDER);
  const page = await openScreen('board', { before: removeNewerBuiltIns });
  expect(await page.evaluate(() => typeof requestIdleCallback)).toBe('undefined');

  await drag(page, card(page, order), column(page, 'READY'));
  await expectSaved(shop, order, { status: 'READY' });
  await startOrder(page, 'Margherita');
  await choice(page, 'Large').click();
  await addLine(page).click();
  await page.getByRole('dialog').getByText('Collection').click();
  await saveOrder(page).click();
  await expectIn(page, await savedOrder(page, shop, '2'), 'CONFIRMED');

  await page.getByRole('link', { name: 'Dispatch' }).click();
  const run = page.getByRole('region', { name: 'Marco' });
  await expect(run).toBeVisible();
  await drag(page, card(page, order), run);
  await button(page, 'Send out').click();

  const [phone, customer] = [await device(PHONE), await device(PHONE)];
  await Promise.all([phone, customer].map(removeNewerBuiltIns));
  await Promise.all([phone.goto(rider.link), customer.goto(order.trackingUrl)]);
  await button(card(phone, order), 'Delivered').tap();
  await expect(customer.getByRole('heading', { name: 'Delivered' })).toBeVisible();

  await page.goto(`/l/${shop.slug}/reports`);
  await expect(page.locator('.recharts-surface').first()).toBeVisible();
  for (const one of [page, phone, customer]) {
    await expect(polyfillsIn(one)).toHaveCount(1);
    await expect(one.locator('[data-unsupported]')).toHaveCount(0);
  }
});

test('only a browser that lacks something fetches the polyfills, and they supply it', async ({
  server,
  shop,
  device,
}) => {
  const [current, old] = [await device(), await device()];
  await removeNewerBuiltIns(old);
  const fetched = [];
  current.on('request', (request) => fetched.push(request.url()));
  for (const page of [current, old]) {
    await page.goto(`${server.origin}/l/${shop.slug}/board`);
    await expect(button(page, 'Sign in')).toBeEnabled();
  }
  expect(fetched.filter((url) => url.includes('polyfills'))).toEqual([]);

  const useThem = async (features) => {
    const reasonOf = (signal) =>
      new Promise((resolve) => (signal.onabort = () => resolve(signal.reason.name)));
    const form = document.body.appendChild(document.createElement('form'));
    form.innerHTML = '<input required><p hidden></p><i style="visibility: hidden">x</i>';
    const [input, hidden, invisible] = form.children;
    const submitted = [];
    form.onsubmit = () => !submitted.push(input.value);
    form.requestSubmit();
    input.value = 'valid';
    form.requestSubmit();
    const ownerAt = (path) => path.split('.').reduce((object, key) => object[key], window);
    return {
      missing: Object.entries(features).flatMap(([path, names]) =>
        names.filter((name) => !(name in ownerAt(path))),
      ),
      submitted,
      visible: [input, hidden, invisible].map((one) => [
        one.checkVisibility(),
        one.checkVisibility({ visibilityProperty: true }),
      ]),
      timedOut: await reasonOf(AbortSignal.any([AbortSignal.timeout(1)])),
      aborted: AbortSignal.any([AbortSignal.abort('first'), AbortSignal.abort('second')]).reason,
    };
  };
  const native = await current.evaluate(useThem, POLYFILLED);
  expect(native).toMatchObject({ missing: [], submitted: ['valid'], timedOut: 'TimeoutError' });
  expect(await old.evaluate(useThem, POLYFILLED)).toEqual(native);
});

test('a page that Next draws in the browser, as after an error, has them too', async ({
  server,
  device,
}) => {
  const page = await device({ allowsNetworkErrors: true });
  await removeNewerBuiltIns(page);
  await page.goto(`${server.origin}/t/expired`);
  await expect(page.getByRole('heading')).toHaveText('There is nothing here');
  expect(await page.evaluate(() => typeof AbortSignal.timeout)).toBe('function');
});

test('an old browser reopens the board offline, with its polyfills', async ({
  freshServer: server,
  openScreen,
}) => {
  const shop = await openShop(await setUpOwner(server.api));
  const page = await openScreen('board', {
    as: shop,
    slug: shop.slug,
    origin: server.origin,
    allowsNetworkErrors: true,
    before: removeNewerBuiltIns,
  });
  const kept = [page.url(), await polyfillsIn(page).getAttribute('src')];
  const areKept = async (urls) =>
    (await navigator.serviceWorker.ready) &&
    (await Promise.all(urls.map((url) => caches.match(url)))).every(Boolean);
  await expect.poll(() => page.evaluate(areKept, kept)).toBe(true);

  await server.stop();
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();
  await expect(page.getByText('Not live. This screen shows')).toBeVisible();
  await expect(page.locator('[data-unsupported]')).toHaveCount(0);
  expect(await page.evaluate(() => [2, 1].toSorted())).toEqual([1, 2]);
});

test('both themes and their tints come out without the newer colour functions', async ({
  shop,
  openScreen,
}) => {
  const late = await shop.order('PREPARING', EXAMPLE_ORDER);
  const page = await openScreen('board', {
    before: removeNewerColours,
    serviceWorkers: 'block',
    provokes: /Service Worker/,
  });
  const frame = page.locator('.order-frame').filter({ hasText: `#${late.displayNumber}` });
  await expect(frame).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(frame).toHaveCSS('border-color', 'rgba(179, 29, 38, 0.6)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(frame).toHaveCSS('background-color', 'rgb(31, 34, 40)');
  await expect(frame).toHaveCSS('border-color', 'rgba(255, 156, 156, 0.6)');
  await page.evaluate(() => (document.documentElement.dataset.theme = 'light'));
  await expect(frame).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expectLive(page);
});
