import { must } from '../tests/support/api-client';
import { mockPrinter } from '../tests/support/mock-printer';
import { linesOf, MENU } from '../tests/support/shop';
import { button, card, drag, expectIn, expectSaved, orders, toast } from './support/board';
import { expect, test } from './support/browser-test';
import { choice, tile } from './support/order-form';

const line = (page, name) => page.getByRole('checkbox', { name });
const expectTickets = (page, numbers) =>
  expect(page.locator('[data-order-id] h2')).toHaveText(numbers.map((n) => `#${n}`));

test('two stations and the expo finish one order', async ({ shop, openScreen }) => {
  await shop.menu(...MENU);
  const items = [
    { name: 'Burger', quantity: 2, modifiers: [{ name: 'veggie' }] },
    { name: 'Fries', quantity: 3 },
  ];
  const order = await shop.order('CONFIRMED', { items });
  const [grill, fryer, expo] = [
    await openScreen('kitchen?station=Grill'),
    await openScreen('kitchen?station=Fryer'),
    await openScreen('kitchen'),
  ];
  await expect(grill.getByRole('checkbox')).toHaveText(['2× Burgereach: veggie']);
  await expect(expo.getByRole('region', { name: 'All day' })).toContainText(/3Fries2Burger/);

  await line(grill, 'Burger').click();
  await expect(line(expo, 'Burger')).toBeChecked();
  await expectTickets(grill, []);
  await expectSaved(shop, order, { status: 'PREPARING' });
  await fryer.keyboard.press('1');
  await expectTickets(expo, []);
  await expectSaved(shop, order, { status: 'READY' });

  await button(fryer, 'Recall').click();
  await fryer.getByRole('menuitem', { name: '#1' }).click();
  await expect(line(expo, 'Fries')).not.toBeChecked();
  await button(card(expo, order), 'Ready').click();
  await expectTickets(fryer, []);
  await expectSaved(shop, order, { status: 'READY' });
});

test('a line added during cooking is the only one marked, until a cook has seen it', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('PREPARING', {
    ...linesOf(...Array.from({ length: 25 }, (_, n) => `Dish ${n}`)),
    allergyNote: 'Sesame',
  });
  const page = await openScreen('kitchen');
  await expect(page.getByText('Allergy: Sesame')).toBeInViewport();
  await must(
    shop.patch(`/orders/${order.id}`, {
      version: order.version,
      items: [...order.items, { name: 'Pie', quantity: 1 }],
    }),
  );
  await expect(line(page, 'New')).toHaveText(['1× New Pie']);
  await button(page, 'Seen the change').click();
  await expect(line(page, 'New')).toHaveCount(0);
});

test('ten tickets fit on a tablet, and keep the order that they are dragged into', async ({
  shop,
  openScreen,
}) => {
  const made = await orders(shop, 10, 'CONFIRMED');
  const page = await openScreen('kitchen');
  await expect(card(page, made[9])).toBeInViewport({ ratio: 1 });
  await drag(page, card(page, made[2]), card(page, made[0]));
  await expectSaved(shop, made[2], { rank: expect.any(String) });
  await page.reload();
  await expectTickets(page, [3, 1, 2, 4, 5, 6, 7, 8, 9, 10]);
});

test('a scheduled order is dated on the board, and comes to the cooks on time', async ({
  shop,
  openScreen,
}) => {
  const [board, kitchen] = [await openScreen(), await openScreen('kitchen')];
  const tomorrow = await shop.order('CONFIRMED', { promisedAt: new Date(Date.now() + 86_400_000) });
  const soon = await shop.order('CONFIRMED', {
    promisedAt: new Date(Date.now() + 35 * 60_000 + 4000),
  });
  await expect(card(board, tomorrow)).toContainText(/\w{3},? \d+ \w+, \d\d:\d\d/);
  await expectTickets(kitchen, [2]);
  expect(Date.now()).toBeGreaterThanOrEqual(Date.parse(soon.releaseAt));
  await expect(kitchen.getByText('1 scheduled for later')).toBeVisible();
});

test('a dish made in settings is picked by typing, for a customer recalled by phone', async ({
  shop,
  openScreen,
}) => {
  await shop.order('DELIVERED', {
    customer: { name: 'Ana', phone: '+34 600 123 456' },
    address: { text: '5 High Street', lat: 40, lng: -3 },
  });
  const page = await openScreen('settings/menu');
  await button(page, 'Add a dish').click();
  await page.getByLabel('Name').fill('Crème brûlée');
  await page.getByLabel('Price').fill('6.5');
  await button(page, 'Add an option').click();
  await page.keyboard.type('berries\n1.00');
  await page.getByLabel('Station').fill('Cold');
  await button(page, 'Save').click();
  await page.getByRole('button', { name: 'On sale' }).click();
  await page.getByRole('menuitem', { name: 'For an hour' }).click();

  await button(page, 'New order').click();
  await page.getByLabel('Phone').fill('600123456');
  await expect(page.getByLabel('Address')).toHaveValue('5 High Street');
  await page.getByLabel('Dish', { exact: true }).fill('cre bru');
  await expect(tile(page, 'Crème brûlée')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Crème brûlée is sold out.')).toBeVisible();
  await choice(page, 'berries').click();
  await button(page, 'Save order').click();
  await expect(toast(page, 'Order 2 saved')).toBeVisible();
  expect((await must(shop.get('/orders'))).orders[0]).toMatchObject({
    total: 750,
    customer: { name: 'Ana' },
    address: { lat: 40 },
    items: [{ station: 'Cold' }],
  });
});

test('with auto-print on, reconnecting tabs print once, and a failed print shows on the board', async ({
  shop,
  openScreen,
  network,
}) => {
  const printer = await mockPrinter();
  const options = { origin: network.origin, allowsNetworkErrors: true };
  const [office, board] = [
    await openScreen('settings/printers', options),
    await openScreen('board', options),
  ];
  await button(office, 'Add a printer').click();
  await office.getByLabel('Name').fill('Pass');
  await office.getByLabel('Network address').fill(printer.address.host);
  await office.getByLabel('Port').fill(String(printer.address.port));
  await button(office, 'Save').click();
  await expect(office.getByRole('listitem').filter({ hasText: 'Pass' })).toHaveText(
    /80 mm.*Prints by itself/,
  );

  network.fail('bad-gateway');
  const order = await shop.order('CONFIRMED');
  network.heal();
  await expectIn(board, order, 'CONFIRMED');
  await expect.poll(() => printer.jobs.length).toBe(1);
  printer.switchOff();
  await shop.order('CONFIRMED');
  await expect(board.getByText('Order 2 was not printed: Pass does not answer.')).toBeVisible({
    timeout: 30_000,
  });
  expect(printer.jobs).toHaveLength(1);
});

test('a ticket printed from the browser wraps long names on 58 mm paper', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('CONFIRMED', {
    items: [{ name: 'Supercalifragilisticexpialidocious'.repeat(2), quantity: 120 }],
  });
  const page = await openScreen(`board?order=${order.id}`);
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Print' }).click();
  await button(page, 'From this device, 58 mm paper').click();
  await page.emulateMedia({ media: 'print' });
  const paper = page.locator('[data-paper]');
  await expect(page.locator('main')).toBeHidden();
  expect(await paper.evaluate((node) => Math.round((node.scrollWidth / 96) * 25.4))).toBe(48);
  expect(
    await paper.getByText('120×').evaluate((node) => node.scrollWidth - node.clientWidth),
  ).toBe(0);
});
