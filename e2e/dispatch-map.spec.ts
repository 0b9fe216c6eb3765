import { must } from '../tests/support/api-client';
import { mockRouter } from '../tests/support/mock-router';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { button } from './support/board';
import { expect, test } from './support/browser-test';

const RESTAURANT = { lat: 40.42, lng: -3.7 };
const to = (north, east) => ({
  address: { text: 'A street', lat: 40.42 + north, lng: -3.7 + east },
});

/** What is wrong with the labels, by their boxes on the screen. */
function faults() {
  const map = document.querySelector('.leaflet-container').getBoundingClientRect();
  const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
  const holds = (box, { x, y }, slack = 0) =>
    x >= box.left - slack &&
    x <= box.right + slack &&
    y >= box.top - slack &&
    y <= box.bottom + slack;
  const boxesOf = (selector) =>
    [...document.querySelectorAll(selector)].map((each) => each.getBoundingClientRect());
  const labels = [...document.querySelectorAll('.map-label:not([hidden])')];
  const boxes = boxesOf('.map-label:not([hidden])');
  return labels.flatMap((label, index) => {
    const box = boxes[index];
    const [middle, point] = [middleOf(box), label.parentElement.getBoundingClientRect()];
    const { kind } = label.dataset;
    const found = {
      overlaps: boxes
        .slice(0, index)
        .some(
          (b) =>
            b.left < box.right && box.left < b.right && b.top < box.bottom && box.top < b.bottom,
        ),
      'is adrift':
        kind !== 'ring' &&
        holds(map, point) &&
        !holds(box, point, 10) &&
        !boxesOf('.map-leader').some((line) => holds(line, point, 2) && holds(line, middle, 2)),
      'cannot be tapped':
        kind === 'stop' &&
        holds(map, point) &&
        !label.contains(document.elementFromPoint(middle.x, middle.y)),
    };
    return Object.keys(found)
      .filter((fault) => found[fault])
      .map((fault) => `${label.textContent} ${fault}`);
  });
}

test('crowded labels stay apart, tappable and tied to their points at every zoom', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', RESTAURANT));
  const doors = [
    ...Array(5).fill(to(0.006, 0.008)),
    to(0, 0),
    to(0.0001, 0),
    to(0.009, 0),
    to(-0.012, -0.01),
  ];
  for (const door of doors) await shop.order('READY', door);
  for (const name of ['Marco', 'Aisha', 'Maximiliano de la Fuente']) {
    const { trackerUrl } = await shop.rider(name);
    await must(shop.get(`${trackerUrl}?lat=40.42&lon=-3.7&timestamp=${Date.now()}`));
  }
  const page = await openScreen('dispatch');
  const expectNoFaults = () => expect.poll(() => page.evaluate(faults)).toEqual([]);
  await expect(page.locator('.map-label:not([data-kind=ring])')).toHaveCount(13);
  await expect(page.locator('.map-label', { hasText: '1 km' })).toBeVisible();
  await expectNoFaults();
  await page.screenshot({ path: test.info().outputPath('fitted.png') });

  for (const [way, steps] of [
    ['Zoom in', 6],
    ['Zoom out', 19],
  ]) {
    for (let step = 0; step < steps; step++) {
      await button(page, way).click();
      await expectNoFaults();
    }
  }
  await page.screenshot({ path: test.info().outputPath('world.png') });
  await page.locator('.map-label', { hasText: '#4' }).click();
  await expect(page.getByRole('dialog').getByRole('heading').first()).toContainText('4');
});

test('without a router, runs are straight and no path is asked for', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', RESTAURANT));
  await shop.assign(await shop.order('READY', to(0.01, 0.01)), await shop.rider());
  const asked = [];
  const page = await openScreen('dispatch', {
    before: (page) => page.on('request', (request) => asked.push(request.url())),
  });
  await expect(page.locator('.map-route')).toHaveCount(1);
  expect(asked.filter((url) => url.includes('/dispatch/paths'))).toEqual([]);
});

test('a run is straight until the router answers, and then follows the roads it knows', async ({
  openScreen,
}) => {
  const router = await mockRouter();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  router.instead = ({ url }) => (url.pathname.startsWith('/route') ? held : undefined);
  router.refuses = ({ lat }) => lat < 40.415;
  const server = await startServer({ env: { ...router.env, ALLOW_PRIVATE_ADDRESSES: 'false' } });
  try {
    const shop = await openShop(await setUpOwner(server.api));
    await must(shop.patch('', RESTAURANT));
    const rider = await shop.rider();
    for (const door of [to(0.01, 0.01), to(0.015, -0.01)])
      await shop.assign(await shop.order('READY', door), rider);
    const page = await openScreen('dispatch', { as: shop, slug: shop.slug, origin: server.origin });
    const [roads, straight] = [page.locator('.map-road'), page.locator('.map-route')];
    await expect(straight).toHaveCount(2);
    release();
    await expect(roads).toHaveCount(2);
    await expect(straight).toHaveCount(0);
    await expect(roads.first()).toHaveAttribute('d', /^M[^L]+L[^L]+L[^L]+$/);

    for (const door of [to(0.002, -0.015), to(-0.01, 0.005)])
      await shop.assign(await shop.order('READY', door), rider);
    await expect(roads).toHaveCount(3);
    await expect(straight).toHaveCount(1);
    await page.screenshot({ path: test.info().outputPath('roads.png') });
    await page.close();
  } finally {
    await server.remove();
    router.close();
  }
});
