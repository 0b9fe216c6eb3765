import { must } from '../tests/support/api-client';
import { edit } from '../tests/support/order-changes';
import { linesOf } from '../tests/support/shop';
import { button, card, expectSaved, holdOver, lift, orders, toast } from './support/board';
import { expect, test } from './support/browser-test';

const LONG = linesOf(...Array.from({ length: 18 }, (_, n) => `Dish ${n + 1}`));

async function railWithLongTicket(shop) {
  const long = await shop.order('PREPARING', { ...LONG, promisedAt: new Date().toISOString() });
  return [long, ...(await orders(shop, 6, 'CONFIRMED'))];
}

const expectRail = (page, tickets) =>
  expect(page.locator('[data-order-id] h2')).toHaveText(
    tickets.map(({ displayNumber }) => `#${displayNumber}`),
  );

test('tickets of any height land where they are put, by mouse and by keyboard', async ({
  shop,
  openScreen,
}) => {
  const [long, a, b, c, ...rest] = await railWithLongTicket(shop);
  const page = await openScreen('kitchen');
  await expect(button(card(page, a), 'Ready')).toBeInViewport();

  await lift(page, card(page, c));
  await holdOver(page, card(page, a));
  await page.mouse.up();
  await expectRail(page, [long, c, a, b, ...rest]);

  await lift(page, card(page, b));
  await holdOver(page, card(page, long).getByText('Dish 2', { exact: true }));
  await page.mouse.up();
  await expectRail(page, [b, long, c, a, ...rest]);

  await card(page, long).focus();
  await page.keyboard.press('Space');
  await expect(page.locator('.drag-overlay')).toBeVisible();
  const { x } = await card(page, c).boundingBox();
  await expect(async () => {
    await page.keyboard.press('ArrowRight');
    await expect
      .poll(async () => (await card(page, c).boundingBox()).x, { timeout: 3000 })
      .toBeLessThan(x);
  }).toPass();
  await page.keyboard.press('Space');
  await expectRail(page, [b, c, long, a, ...rest]);
});

test('a ticket held at the edge scrolls no further than the tickets go, and one dropped outside stays', async ({
  shop,
  openScreen,
}) => {
  const tickets = await railWithLongTicket(shop);
  const page = await openScreen('kitchen');
  const grid = page.locator('[data-tickets]');
  const height = await grid.evaluate(({ scrollHeight }) => scrollHeight);
  await lift(page, card(page, tickets[1]));
  await page.mouse.move(500, 800, { steps: 4 });
  await expect(card(page, tickets.at(-1))).toBeInViewport();
  await page.mouse.move(1170, 5, { steps: 4 });
  expect(await grid.evaluate(({ scrollLeft }) => scrollLeft)).toBe(0);
  await page.mouse.up();
  await expectRail(page, tickets);
  await expect.poll(() => grid.evaluate(({ scrollHeight }) => scrollHeight)).toBe(height);
});

test('a change shows on a long ticket that is scrolled to its end', async ({
  shop,
  openScreen,
}, testInfo) => {
  const [long] = await railWithLongTicket(shop);
  const page = await openScreen('kitchen', { hasTouch: true });
  await card(page, long).getByText('Dish 18').tap();
  await expect.poll(async () => (await shop.read(long)).items.at(-1).doneAt).not.toBeNull();
  await must(edit(shop, await shop.read(long), { allergyNote: 'Sesame' }));
  await expect(button(page, 'Seen the change')).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('Allergy: Sesame')).toBeInViewport({ ratio: 1 });
  await page.screenshot({ path: testInfo.outputPath('long-ticket.png') });
});

test('a stop goes to no rider who is scrolled out of view, nor over a colleague’s choice', async ({
  shop,
  openScreen,
}) => {
  const riders = [];
  for (const name of 'ABCDEFGH')
    riders.push(await must(shop.post('/riders', { name: `Rider ${name}`, isOnShift: true })));
  const order = await shop.order('READY');
  const page = await openScreen('dispatch');
  const run = (name) => page.getByRole('region', { name });
  await run('Rider H').scrollIntoViewIfNeeded();
  const { x, width } = await run('Rider H').boundingBox();
  await lift(page, card(page, order));
  await page.mouse.move(x + width / 2, 20);
  await page.mouse.up();
  await expect(card(run('Without a rider'), order)).toBeVisible();

  await run('Rider A').scrollIntoViewIfNeeded();
  await lift(page, card(page, order));
  await must(shop.put(`/orders/${order.id}/rider`, { riderId: riders[2].id, fromRiderId: null }));
  await expect(card(run('Rider C'), order)).toBeAttached();
  await holdOver(page, run('Rider B'));
  await page.mouse.up();
  await expect(toast(page, 'A colleague has just changed')).toBeVisible();
  await expectSaved(shop, order, { riderId: riders[2].id });
});
