import { must } from '../tests/support/api-client';
import { setUpOwner } from '../tests/support/shop';
import { button, card, toast } from './support/board';
import { expect, PHONE, test } from './support/browser-test';

/** Names those that stick out of the window or lie over another. */
const misfits = (locator) =>
  locator.evaluateAll((elements) => {
    const boxes = elements
      .map((element) => ({
        name: element.textContent,
        ...element.getBoundingClientRect().toJSON(),
      }))
      .filter(({ width, top }) => width > 1 && top >= 0);
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    return boxes
      .filter((box) => box.right > innerWidth || boxes.some((to) => to !== box && overlap(box, to)))
      .map(({ name }) => name);
  });

test('the bars at the top fit every width, in Spanish and with every warning on', async ({
  freshServer,
  openScreen,
}) => {
  const as = await setUpOwner(freshServer.api, { sample: true });
  await must(as.put('/locations/sample/busy', { extraMinutes: 30 }));
  await must(
    as.patch('/locations/sample', { name: 'Pizzería Napolitana de la Abuela Concepción' }),
  );
  const page = await openScreen('timeline', {
    as,
    slug: 'sample',
    origin: freshServer.origin,
    locale: 'es',
    before: (page) =>
      page.addInitScript(() => {
        HTMLMediaElement.prototype.play = () =>
          Promise.reject(new DOMException('', 'NotAllowedError'));
      }),
  });
  await expect(page.locator('[data-sound=blocked]')).toBeVisible();
  for (const width of [360, 390, 640, 768, 1024, 1121, 1180, 1280, 1536, 1841, 1920]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await misfits(page.locator('header :is(a, button, input)')), `${width} px`).toEqual([]);
  }

  await page.setViewportSize({ width: 1180, height: 820 });
  const labelWidths = await page
    .locator('header nav a span')
    .evaluateAll((labels) => labels.map(({ clientWidth }) => clientWidth));
  expect(labelWidths.filter((width) => width > 30)).toHaveLength(7);
});

test('a toast leaves the alerts readable', async ({ shop, openScreen }) => {
  const rider = await shop.rider();
  const out = await shop.advance(await shop.assign(await shop.order(), rider), 'PICKED_UP');
  await must(rider.report(out, 'undelivered', { note: 'Nobody answers' }));
  const order = await shop.order();
  const page = await openScreen();
  await button(card(page, order), 'Confirm').click();
  const message = toast(page, 'Order 2 moved');
  await message.hover();
  expect(await misfits(message.or(page.getByLabel('Alerts')))).toEqual([]);
});

test('short bars on a phone’s timeline do not cover each other', async ({ shop, openScreen }) => {
  await must(shop.patch('', { prepMinutes: 2 }));
  for (const minutes of [15, 17, 19]) {
    const promisedAt = new Date(Date.now() + minutes * 60_000).toISOString();
    await shop.order('CONFIRMED', { type: 'COLLECTION', promisedAt });
  }
  const bars = (await openScreen('timeline', PHONE)).locator('[data-order-id]');
  await expect(bars).toHaveCount(3);
  expect(await misfits(bars)).toEqual([]);
});
