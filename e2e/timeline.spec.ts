import { must } from '../tests/support/api-client';
import { button, card, expectSaved, finger, toast } from './support/board';
import { expect, test } from './support/browser-test';

const MINUTE = 60_000;
const row = (page, name) => page.getByRole('region', { name });
const onGrid = (minutes) =>
  new Date((Math.ceil(Date.now() / (5 * MINUTE)) * 5 + minutes) * MINUTE).toISOString();
const plus = (time, minutes) => new Date(Date.parse(time) + minutes * MINUTE).toISOString();

async function pull(page, from, by, whileHeld) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + by.x, from.y + (by.y ?? 0), { steps: 8 });
  await whileHeld?.();
  await page.mouse.up();
}

async function measure(bar) {
  const { x, y, width, height } = await bar.boundingBox();
  return {
    middle: { x: x + width / 2, y: y + height / 2 },
    end: { x: x + width - 4, y: y + height / 2 },
    width,
  };
}

test('a dragged and resized bar snaps to the grid, and survives a reload', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('CONFIRMED', { promisedAt: onGrid(40) });
  const page = await openScreen('timeline');
  const bar = card(row(page, 'Kitchen'), order);
  await expect(bar).toBeVisible();
  const { middle, width } = await measure(bar);
  const perMinute = width / 15;
  await pull(page, middle, { x: 11 * perMinute });
  await expectSaved(shop, order, { promisedAt: plus(order.promisedAt, 10), prepMinutes: 15 });
  await pull(page, (await measure(bar)).end, { x: 14 * perMinute });
  await expectSaved(shop, order, { promisedAt: plus(order.promisedAt, 25), prepMinutes: 30 });

  const label = await bar.getAttribute('aria-label');
  await page.reload();
  await expect(bar).toHaveAttribute('aria-label', label);
  await expect.poll(async () => (await measure(bar)).width).toBeCloseTo(width * 2, 0);
});

test('a bar goes to another rider by drag or key, keys reschedule, and undo takes it back', async ({
  shop,
  openScreen,
}) => {
  const [aisha] = [await shop.rider('Aisha'), await shop.rider('Marco')];
  const order = await shop.assign(await shop.order('CONFIRMED', { promisedAt: onGrid(40) }), aisha);
  const page = await openScreen('timeline');
  await expect(card(row(page, 'Aisha'), order)).toBeVisible();
  await pull(page, (await measure(card(row(page, 'Aisha'), order))).middle, { x: 0, y: 53 });
  await expectSaved(shop, order, { riderName: 'Marco', promisedAt: order.promisedAt });
  await card(row(page, 'Marco'), order).press('ArrowUp');
  await expect(card(row(page, 'Aisha'), order)).toBeFocused();

  await card(row(page, 'Kitchen'), order).press('ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await expectSaved(shop, order, { promisedAt: plus(order.promisedAt, 10), prepMinutes: 20 });
  for (const key of ['u', 'u']) await page.keyboard.press(key);
  await expectSaved(shop, order, {
    promisedAt: order.promisedAt,
    prepMinutes: 15,
    riderName: 'Aisha',
  });
});

test('a colleague’s rescheduling during a drag wins, and the dragger is told', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('CONFIRMED', { promisedAt: onGrid(40) });
  const page = await openScreen('timeline', { allowsNetworkErrors: true });
  await expect(card(row(page, 'Kitchen'), order)).toBeVisible();
  const promisedAt = plus(order.promisedAt, 5);
  await pull(page, (await measure(card(row(page, 'Kitchen'), order))).middle, { x: 200 }, () =>
    must(shop.patch(`/orders/${order.id}`, { version: order.version, promisedAt })),
  );
  await expect(toast(page, 'Your change to order 1 was not made')).toBeVisible();
  expect((await shop.read(order)).promisedAt).toBe(promisedAt);
});

test('the load shows against the capacity, and buttons, wheel and touch pan and zoom', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', { capacity: 1 }));
  for (let n = 0; n < 2; n++)
    await shop.order('CONFIRMED', { prepMinutes: 40, promisedAt: onGrid(60) });
  const page = await openScreen('timeline', { hasTouch: true });
  await expect(
    page.getByRole('img', { name: '2 orders at once, over the capacity of 1' }).first(),
  ).toBeVisible();
  const touch = await finger(page);
  await page.mouse.move(800, 700);
  const gestures = [
    () => button(page, 'Zoom out').click(),
    () => button(page, 'Later').click(),
    () => page.mouse.move(800, 700).then(() => page.mouse.wheel(200, 0)),
    () => page.keyboard.down('Control').then(() => page.mouse.wheel(0, -200)),
    () => touch.down({ x: 800, y: 700 }).then(() => touch.move({ x: 500, y: 700 })),
  ];
  for (const gesture of gestures) {
    const before = await page.locator('[data-range]').innerText();
    await gesture();
    await expect(page.locator('[data-range]')).not.toHaveText(before);
  }
});
