import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { startServer } from '../../tests/support/server-process';
import { openShop, setUpOwner } from '../../tests/support/shop';
import { startProxy } from './faulty-proxy';

export { expect };

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

async function temporaryServer({}, provide) {
  const server = await startServer();
  await provide(server);
  await server.remove();
}

export async function expectLive(page) {
  await expect(page.locator('[data-connection]')).toHaveAttribute('data-connection', 'live');
}

/** Waits for fades and slides to end. The handle's `hasBegun` then says whether another has begun. */
function settle(page) {
  return page.evaluateHandle(async () => {
    const motion = { hasBegun: false };
    for (const type of ['transitionrun', 'animationstart'])
      document.addEventListener(type, () => (motion.hasBegun = true), { once: true });
    const ending = document.getAnimations().filter((a) => a.effect.getTiming().iterations === 1);
    await Promise.allSettled(ending.map(({ finished }) => finished));
    return motion;
  });
}

/** Contrast means nothing half-way through a fade, such as a toast's, so axe then looks again. */
async function violationsOn(page, looksLeft = 3) {
  const motion = await settle(page);
  // The same rules run, but passes are not described, and no second page is opened to join frames.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const isInDoubt =
    violations.length > 0 &&
    violations.every(({ id }) => id === 'color-contrast') &&
    (await motion.evaluate(({ hasBegun }) => hasBegun));
  return isInDoubt && looksLeft > 1 ? violationsOn(page, looksLeft - 1) : violations;
}

export async function expectAccessible(page) {
  const violations = await violationsOn(page);
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
  ).toEqual([]);
}

/** The tests of one worker share a server, and each gets a location of its own. */
export const test = base.extend({
  server: [temporaryServer, { scope: 'worker' }],
  owner: [
    async ({ server }, provide) => provide(await setUpOwner(server.api)),
    { scope: 'worker' },
  ],
  shop: async ({ owner }, provide) => provide(await openShop(owner)),
  /** A server that nobody has set up, which the test may stop. */
  freshServer: temporaryServer,

  async network({ server }, provide) {
    const network = await startProxy(server.origin);
    await provide(network);
    network.close();
  },

  /** Opens a device. A test fails if any of its pages throws or complains in the console. */
  async device({ browser }, provide) {
    const contexts = [];
    const complaints = [];
    await provide(async ({ allowsNetworkErrors = false, provokes = null, ...options } = {}) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      context.on('weberror', (error) => complaints.push(error.error().stack));
      context.on('console', (message) => {
        const isExpected =
          (allowsNetworkErrors && message.text().startsWith('Failed to load resource')) ||
          provokes?.test(message.text());
        if (['error', 'warning'].includes(message.type()) && !isExpected)
          complaints.push(message.text());
      });
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(complaints).toEqual([]);
  },

  /** Opens a signed-in screen of the test's location, and waits until it is live. */
  async openScreen({ device, server, shop }, provide) {
    await provide(
      async (
        path = 'board',
        {
          as = shop,
          slug = shop.slug,
          origin = server.origin,
          before,
          showsFirstSteps = false,
          ...options
        } = {},
      ) => {
        const page = await device({ baseURL: origin, ...options });
        const [name, value] = as.headers.Cookie.split('=');
        await page.context().addCookies([{ name, value, url: origin }]);
        if (!showsFirstSteps) {
          // Every test's location is new, and the bar arriving would move the board under a drag.
          const key = `ticketrail:private:first-steps:${shop.location.id}`;
          await page.context().addInitScript((key) => {
            if (location.pathname.startsWith('/l/')) localStorage.setItem(key, '"closed"');
          }, key);
        }
        await before?.(page);
        await page.goto(`/l/${slug}/${path}`);
        await expectLive(page);
        return page;
      },
    );
  },
});
