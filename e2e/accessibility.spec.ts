import { setUpOwner } from '../tests/support/shop';
import { button, column } from './support/board';
import { expect, expectAccessible, PHONE, test } from './support/browser-test';

const PAGES = [
  'board',
  'dispatch',
  'kitchen',
  'timeline',
  'history',
  'reports',
  'settings/menu',
  'settings/zones',
  'settings/zones?add',
  'settings/hours',
  'settings/tax',
  'settings/channels',
  'settings/import',
  'settings/webhooks',
  'settings/screens',
  'settings/printers',
  'settings',
  'settings/people',
  'settings/keys',
  'settings/locations',
];

const DEVICES = {
  'a light tablet': { colorScheme: 'light' },
  'a dark phone': { colorScheme: 'dark', ...PHONE },
};

for (const [name, options] of Object.entries(DEVICES)) {
  test(`on ${name}, every screen passes axe and fits the width`, async ({
    freshServer,
    openScreen,
  }) => {
    test.slow();
    const as = await setUpOwner(freshServer.api, { sample: true });
    const page = await openScreen('board', {
      as,
      slug: 'sample',
      origin: freshServer.origin,
      ...options,
    });

    await column(page, 'RECEIVED').getByRole('heading', { level: 3 }).first().click();
    await expect(page.getByText('· Sample staff')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Edit').click();
    await expect(page.getByLabel('Phone')).toBeVisible();
    await expectAccessible(page);

    for (const path of PAGES) {
      await page.goto(`/l/sample/${path}`);
      await expect(page.locator('[data-connection=live]')).toBeAttached();
      await expect(page.locator('.animate-pulse')).toHaveCount(0);
      await expectAccessible(page);
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
        path,
      ).toBe(0);
    }
  });
}

test('the five working columns fit side by side on a tablet', async ({ openScreen }) => {
  const page = await openScreen();
  for (const status of ['RECEIVED', 'PICKED_UP', 'CANCELLED']) {
    await expect(column(page, status)).toBeInViewport({ ratio: 1 });
  }
});
