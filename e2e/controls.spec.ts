import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { setUpOwner } from '../tests/support/shop';
import { PUBLIC, SET_UP } from './states/public';
import { BOARD, ORDER_DETAILS, OTHER_VIEWS } from './states/service';
import { CONNECTIONS, SETTINGS } from './states/settings';
import { expect, test } from './support/browser-test';
import { controlFaults } from './support/control-faults';
import { LONG, openCrowdedShop } from './support/crowded-shop';
import { routesOf } from './support/routes';
import { CASH } from './states/cash';
import { BACKUPS } from './states/backups';
import { MENU } from './states/menu';
import { ORDER_FORM } from './states/order-form';
import { FIRST_STEPS, PRICING } from './states/pricing';
import { must } from '../tests/support/api-client';
import { TEXTS } from './states/texts';

const FOR_STAFF = {
  BOARD,
  ORDER_DETAILS,
  ORDER_FORM,
  OTHER_VIEWS,
  MENU,
  SETTINGS,
  BACKUPS,
  CONNECTIONS,
  PRICING,
  CASH,
  FIRST_STEPS,
  TEXTS,
};
const STATES = [...Object.values(FOR_STAFF), PUBLIC, SET_UP].flatMap(Object.values);

// The tablet comes last, because the next state's steps are written for it.
const SIZES = [
  { width: 1920, height: 1080 },
  { width: 390, height: 844 },
  { width: 1180, height: 820 },
];
const DEVICE = { locale: 'es', hasTouch: true, reducedMotion: 'reduce', allowsNetworkErrors: true };
const { SCREENSHOTS_DIR } = process.env;

/** The sample's names and addresses stand for what users write. */
async function textsOfSample(owner) {
  const { location, orders, riders } = await must(owner.get('/locations/sample/board'));
  return [
    ...[location, ...riders].map(({ name }) => name),
    ...orders.flatMap(({ customer, address, partnerName }) => [
      customer.name,
      address.text,
      partnerName,
    ]),
  ].filter(Boolean);
}

async function open(page, { page: route, at, steps, dialogs }, scene) {
  await page.goto(at?.(scene) ?? route.replace('[slug]', scene.shop?.slug));
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  await expect(page.locator('[data-connection]:not([data-connection=live])')).toHaveCount(0);
  for (const step of steps) await step(page, scene);
  if (dialogs.length > 0) await page.getByRole('dialog').last().waitFor();
  await expect(page.locator('.animate-pulse')).toHaveCount(0);
}

async function inspectAll(page, group, states, scene) {
  for (const [name, state] of Object.entries(states)) {
    await test.step(name, async () => {
      await open(page, state, scene);
      for (const size of SIZES) {
        await page.setViewportSize(size);
        const faults = await page.evaluate(controlFaults, [
          ...Object.values(LONG),
          ...(scene.sampleTexts ?? []),
        ]);
        expect.soft(faults, `${name} at ${size.width} px`).toEqual([]);
        if (SCREENSHOTS_DIR)
          await page.screenshot({
            path: join(SCREENSHOTS_DIR, `${group} ${name} ${size.width}.png`),
          });
      }
      // Drafts and unsent moves would otherwise follow into the next state.
      await page.evaluate(() => [localStorage, sessionStorage].forEach((kept) => kept.clear()));
    });
  }
}

test.describe('no control is covered, clipped, cut short or under 44 px', () => {
  test.describe.configure({ timeout: 300_000 });

  for (const [group, states] of Object.entries({ ...FOR_STAFF, PUBLIC })) {
    test(group, async ({ freshServer: { api, origin }, device }) => {
      const owner = await setUpOwner(api, { sample: states === BOARD });
      const scene = await openCrowdedShop(owner);
      if (states === BOARD) scene.sampleTexts = await textsOfSample(owner);
      const page = await device({ baseURL: origin, ...DEVICE });
      const [name, value] = owner.headers.Cookie.split('=');
      if (states !== PUBLIC) await page.context().addCookies([{ name, value, url: origin }]);
      await inspectAll(page, group, states, scene).finally(scene.close);
    });
  }

  test('SET_UP', async ({ freshServer, device }) => {
    await inspectAll(
      await device({ baseURL: freshServer.origin, ...DEVICE }),
      'SET_UP',
      SET_UP,
      {},
    );
  });
});

test('every page has a state in e2e/states', () => {
  const visited = STATES.map(({ page }) => page);
  expect(routesOf('page').filter((route) => !visited.includes(route))).toEqual([]);
});

test('every dialog has a state in e2e/states', () => {
  const opened = STATES.flatMap(({ dialogs }) => dialogs);
  const drawn = readdirSync('components', { recursive: true })
    .filter((file) => file.endsWith('.tsx') && !file.startsWith(`ui${sep}`))
    .map((file) => ({
      name: file.replace('.tsx', '').replaceAll(sep, '/'),
      count: readFileSync(join('components', file), 'utf8').match(/<(Form|Answer)?Dialog\b/g)
        ?.length,
    }));
  expect(drawn.map(({ name }) => name)).toEqual(expect.arrayContaining(opened));
  expect(
    drawn.filter(({ name, count }) => opened.filter((file) => file === name).length < count),
  ).toEqual([]);
});
