import { linesOf } from '../tests/support/shop';
import { button, card, expectSaved, finger, orders, pointOn } from './support/board';
import { expect, expectAccessible, PHONE, test } from './support/browser-test';

const TABLET = { hasTouch: true };
const dishes = (count) => linesOf(...Array.from({ length: count }, (_, n) => `Dish ${n + 1}`));

async function ticketsOf(shop, lineCounts) {
  const made = [];
  for (const count of lineCounts) made.push(await shop.order('CONFIRMED', dishes(count)));
  return made;
}

const boxesOf = (page) =>
  page
    .locator('[data-order-id]')
    .evaluateAll((tickets) => tickets.map((ticket) => ticket.getBoundingClientRect().toJSON()));

async function expectPacked(page) {
  await expect(async () => {
    const boxes = await boxesOf(page);
    expect(boxes.toSorted((a, b) => a.top - b.top || a.left - b.left)).toEqual(boxes);
    for (const [index, { left, top }] of boxes.entries()) {
      const over = boxes.slice(0, index).findLast((box) => box.left === left);
      const gap = top - (over?.bottom ?? boxes[0].top - 6);
      expect(gap).toBeGreaterThan(4);
      expect(gap).toBeLessThan(11);
    }
  }).toPass({ timeout: 15_000 });
}

test('tickets leave no gaps and read in order, after a bump, a resize and a drag by touch', async ({
  shop,
  openScreen,
}) => {
  const tickets = await ticketsOf(shop, [25, 1, 4, 2, 7, 1, 3, 1, 2]);
  const page = await openScreen('kitchen', TABLET);
  await expect(page.locator('[data-order-id]')).toHaveCount(9);
  await expectPacked(page);

  const touch = await finger(page);
  const to = await pointOn(card(page, tickets[0]));
  await touch.down(await pointOn(card(page, tickets[3])));
  await expect(page.locator('.drag-overlay')).toBeVisible();
  await touch.move({ x: to.x, y: to.y + 200 });
  await touch.up();
  await expect(page.locator('[data-order-id] h2').first()).toHaveText('#4');
  await expectPacked(page);

  await button(card(page, tickets[1]), 'Ready').tap();
  await expect(card(page, tickets[1])).toBeHidden();
  await expectPacked(page);
  await page.setViewportSize({ width: 820, height: 1180 });
  await expectPacked(page);
});

for (const [name, device] of Object.entries({ tablet: TABLET, phone: PHONE })) {
  test(`on a ${name}, a ticket of 25 lines shows its button and says what it hides`, async ({
    shop,
    openScreen,
  }) => {
    const long = await shop.order('CONFIRMED', { ...dishes(25), allergyNote: 'Sesame' });
    const page = await openScreen('kitchen', device);
    await expect(button(page, 'Ready')).toBeInViewport({ ratio: 1 });
    await expect(page.getByText(/^1\d more lines$/)).toBeInViewport();
    await page.getByRole('checkbox', { name: 'Dish 25' }).evaluate((line) => line.scrollIntoView());
    await expect(page.getByText(/more lines?$/)).toBeHidden();
    await expect(page.getByText(/^\d\d lines above$/)).toBeInViewport();
    await expect(page.locator('[data-head]').getByText('Allergy: Sesame')).toBeInViewport();
    await button(page, 'Ready').tap();
    await expectSaved(shop, long, { status: 'READY' });
  });
}

test('tickets out of view are counted, and a tap goes to them', async ({ shop, openScreen }) => {
  const tickets = await ticketsOf(shop, Array(8).fill(14));
  const page = await openScreen('kitchen', TABLET);
  await expect(button(page, '3 tickets below')).toBeVisible();
  await expectAccessible(page);
  await button(page, '3 tickets below').tap();
  await expect(card(page, tickets[7]).getByText('Dish 2')).toBeInViewport();
  await expect(page.getByText(/tickets? below/)).toBeHidden();
  await card(page, tickets[7]).evaluate((ticket) => ticket.scrollIntoView());
  await expect(button(page, '5 tickets above')).toBeVisible();
});

test('a started ticket differs from a waiting one in its outline and its words', async ({
  shop,
  openScreen,
}) => {
  const [order] = await orders(shop, 1, 'CONFIRMED');
  const ticket = card(await openScreen('kitchen', TABLET), order);
  await expect(ticket).toContainText(/Not started.*Start in 5 min/);
  await expect(ticket).toHaveCSS('border-top-style', 'dashed');
  await button(ticket, 'Start').tap();
  await expect(ticket).toContainText(/Cooking.*Ready in 20 min/);
  await expect(ticket).toHaveCSS('border-top-style', 'solid');
  await expectSaved(shop, order, { status: 'PREPARING' });
});

test('All day counts by size', async ({ shop, openScreen }) => {
  const pizza = (quantity, name) => ({ name: 'Margherita', quantity, modifiers: [{ name }] });
  await shop.order('CONFIRMED', { items: [pizza(2, 'Large'), pizza(1, 'Small')] });
  await shop.order('PREPARING', { items: [pizza(1, 'Size: Large')] });
  const panel = (await openScreen('kitchen')).getByRole('region', { name: 'All day' });
  await expect(panel.getByRole('listitem')).toHaveText(['3Margherita Large', '1Margherita Small']);
});
