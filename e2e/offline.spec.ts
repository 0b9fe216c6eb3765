import { openShop, setUpOwner } from '../tests/support/shop';
import { button, card, expectIn, expectSaved } from './support/board';
import { expect, expectLive, PHONE, test } from './support/browser-test';

// To a browser, loopback is as secure as HTTPS.

const expectKept = (page) =>
  expect
    .poll(() =>
      page.evaluate(
        async () => (await navigator.serviceWorker.ready) && !!(await caches.match(location.href)),
      ),
    )
    .toBe(true);

/** So that nothing but the service worker can serve the page's scripts. */
async function clearHttpCache(page) {
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

test('the board reopens without a server, from its icon too, until someone signs out', async ({
  freshServer: server,
  openScreen,
}) => {
  const shop = await openShop(await setUpOwner(server.api));
  const order = await shop.order();
  const page = await openScreen('board', {
    as: shop,
    slug: shop.slug,
    origin: server.origin,
    allowsNetworkErrors: true,
  });
  await expectKept(page);
  await card(page, order).click();
  await button(page, 'Close').click();
  await server.stop();
  await clearHttpCache(page);
  await page.goto('/');
  await expect(page.getByText('Not live. This screen shows')).toBeVisible();
  await button(card(page, order), 'Confirm').click();
  await expectIn(page, order, 'CONFIRMED');

  await server.start();
  await expectLive(page);
  await expectSaved(shop, order, { status: 'CONFIRMED' });
  await shop.delete('/api/v1/session');
  await expect(page).toHaveURL(/sign-in/);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
});

test('a rider’s page reopens without a signal, with the stops last heard of', async ({
  freshServer: server,
  device,
}) => {
  const shop = await openShop(await setUpOwner(server.api));
  const rider = await shop.rider();
  const phone = await device({ ...PHONE, allowsNetworkErrors: true });
  await phone.goto(rider.link);
  await expectKept(phone);
  const order = await shop.advance(
    await shop.assign(await shop.order('READY'), rider),
    'PICKED_UP',
  );
  await expect(card(phone, order)).toBeVisible();
  await server.stop();
  await clearHttpCache(phone);
  await phone.reload();
  await expect(phone.locator('[data-connection]')).toHaveAttribute('data-connection', 'stale');
  await button(card(phone, order), 'Delivered').tap();
  await server.start();
  await expectSaved(shop, order, { status: 'DELIVERED' });
});

test('the manifest has its icons, and starts a rider on their own page', async ({
  server,
  shop,
  device,
}) => {
  const { link } = await shop.rider();
  const page = await device();
  for (const [url, start] of [
    [`${server.origin}/sign-in`, '/'],
    [link, new URL(link).pathname],
  ]) {
    await page.goto(url);
    const { errors, data } = await (
      await page.context().newCDPSession(page)
    ).send('Page.getAppManifest');
    const manifest = JSON.parse(data);
    expect([errors, manifest.start_url]).toEqual([[], start]);
    for (const { src } of manifest.icons)
      expect((await fetch(server.origin + src)).headers.get('Content-Type')).toBe('image/png');
  }
});

test('a screen takes up a new release, but not in the middle of a phone call', async ({
  openScreen,
}) => {
  // As long as a real one, since the page's data gives the length of each script in it.
  const earlier = '0'.repeat(16);
  let loads = 0;
  const page = await openScreen('board', {
    async before(page) {
      await page.clock.install();
      page.on('load', () => loads++);
      // The first load is handed over as an earlier release would have served it.
      await page.route(
        '**/board',
        async (route) => {
          const response = await route.fetch();
          const html = await response.text();
          await route.fulfill({
            response,
            body: html.replace(/(?<=release(?:="|\\":\\"))\w+/g, earlier),
          });
        },
        { times: 1 },
      );
    },
  });
  await button(page, 'New order').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.clock.fastForward('05:00');
  await page.getByLabel('Phone').fill('555');
  await page.getByLabel('Phone').clear();
  expect(loads).toBe(1);

  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.clock.fastForward('05:00');
  await expect.poll(() => loads).toBe(2);
  await expect(page.locator('html')).not.toHaveAttribute('data-release', earlier);
});
