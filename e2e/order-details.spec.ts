import { must } from '../tests/support/api-client';
import { EXAMPLE_ORDER } from '../tests/support/shop';
import { button, card, expectIn, expectSaved, toast } from './support/board';
import { expect, test } from './support/browser-test';
import { orderLines, tile, typeDish } from './support/order-form';

test('details have their own URL, stay live, and close with Back', async ({ shop, openScreen }) => {
  const order = await shop.order('RECEIVED', EXAMPLE_ORDER);
  const page = await openScreen();
  await card(page, order).getByText('Burger').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('link', { name: '+1 202 555 0100' })).toHaveAttribute(
    'href',
    'tel:+12025550100',
  );
  await shop.advance(order, 'PREPARING');
  await expect(dialog.getByText('Preparing · olive')).toBeVisible();
  await page.goBack();
  await expect(dialog).toBeHidden();

  const linked = await openScreen(`board?order=${order.id}`);
  await button(linked.getByRole('dialog'), 'Close').click();
  await expect(linked).toHaveURL(/board$/);
});

test('an order is made urgent, cancelled with a reason, and brought back', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('PREPARING');
  const page = await openScreen(`board?order=${order.id}`);
  await button(page, 'High priority').click();
  await button(page, 'Cancel order').click();
  await button(page, 'Sold out').click();
  await button(page, 'Cancel order').click();
  await expect(page.getByText('Cancelled: Sold out')).toBeVisible();
  await button(page, 'Undo “Cancelled”').click();
  await expect(page.getByText('Undone, back to Preparing')).toBeVisible();
  await expectSaved(shop, order, { status: 'PREPARING', priority: 'HIGH' });
});

test('a phone order is taken by keyboard alone', async ({ shop, openScreen }) => {
  const page = await openScreen();
  await page.keyboard.press('n');
  await expect(page.getByLabel('Phone')).toBeFocused();
  await page.keyboard.type('600 123 456\nAna Ruiz\n5 High Street\n\nNuts\n');
  await page.keyboard.type('2 Burger\n9,50');
  await page.keyboard.press('Tab');
  await page.keyboard.type('no onion, +cheese 1.00\n\nFries\n3.5\n');
  await page.keyboard.press('Control+Enter');

  await expect(toast(page, 'Order 1 saved')).toBeVisible();
  await expect(page.locator('[data-order-id]')).toBeFocused();
  const modifiers = [
    { name: 'onion', kind: 'REMOVE' },
    { name: 'cheese', kind: 'ADD', unitPrice: 100 },
  ];
  expect((await must(shop.get('/board'))).orders).toMatchObject([
    {
      customer: { name: 'Ana Ruiz', phone: '600 123 456' },
      address: { text: '5 High Street' },
      partnerName: 'Phone',
      allergyNote: 'Nuts',
      items: [
        { name: 'Burger', quantity: 2, modifiers },
        { name: 'Fries', quantity: 1 },
      ],
      total: 2450,
    },
  ]);
});

test('the form points out slips but saves, and reads a quantity typed before a dish', async ({
  shop,
  openScreen,
}) => {
  await shop.menu({ name: 'Fries' }, { name: '4 cheeses' });
  const page = await openScreen();
  await button(page, 'New order').click();
  await page.getByLabel('Dish', { exact: true }).focus();
  for (const [typed, dish] of [
    ['2 fri', 'Fries'],
    ['4 che', '4 cheeses'],
  ]) {
    await page.keyboard.type(typed);
    await expect(tile(page, dish)).toBeVisible();
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Pays with').fill('10');
  await expect(page.getByRole('dialog').getByRole('status').getByRole('paragraph')).toHaveText([
    'This delivery has no address.',
    'They pay with less than the total.',
  ]);
  await button(page, 'Save order').click();
  await expect(page.locator('[data-order-id]')).toContainText('No address');
  expect((await must(shop.get('/board'))).orders[0].items).toMatchObject([
    { name: 'Fries', quantity: 2 },
    { name: '4 cheeses', quantity: 1 },
  ]);
});

test('a save whose reply is lost keeps what was typed, and makes one order', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen('board', { allowsNetworkErrors: true });
  await page.route('**/orders', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, 'New order').click();
  await typeDish(page, 'Paella');
  await button(page, 'Save order').click();
  await expect(page.getByText('The server is not answering.')).toBeVisible();
  await page.reload();
  await button(page, 'New order').click();
  await expect(orderLines(page)).toContainText('Paella');
  await button(page, 'Save order').dblclick();
  await expect(toast(page, 'Order 1 saved')).toBeVisible();
  expect((await must(shop.get('/board'))).orders).toHaveLength(1);
});

test('an edit keeps a colleague’s other changes, and warns of one to the same field', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('RECEIVED', EXAMPLE_ORDER);
  const page = await openScreen(`board?order=${order.id}`);
  await button(page, 'Edit').click();
  await page.getByLabel('Notes', { exact: true }).fill('Mine');
  await must(
    shop.patch(`/orders/${order.id}`, { version: 1, notes: 'Theirs', allergyNote: 'Milk' }),
  );
  await expect(page.getByText('Someone else has just changed the notes too.')).toBeVisible();
  await button(page, 'Replace with mine').click();
  await expectSaved(shop, order, {
    notes: 'Mine',
    allergyNote: 'Milk',
    items: order.items,
    address: order.address,
  });
});

test('markup in any field stays text', async ({ shop, openScreen }) => {
  const text = '</title><img src=x onerror=alert(1)>{number}';
  await must(shop.patch('', { name: text }));
  const order = await shop.order('READY', {
    ...Object.fromEntries(
      ['displayNumber', 'partnerName', 'notes', 'allergyNote', 'courierName'].map((name) => [
        name,
        text,
      ]),
    ),
    customer: { name: text, phone: text },
    address: { text, instructions: text },
    items: [{ name: text, quantity: 1, notes: text, modifiers: [{ name: text }] }],
    charges: [{ label: text, amount: 1 }],
  });
  const page = await openScreen();
  await button(card(page, order), 'Picked up').click();
  await expect(toast(page, text)).toBeVisible();
  await expectIn(page, order, 'PICKED_UP');
  await card(page, order).getByRole('heading').click();
  await expect(page.getByRole('dialog').getByText(text)).toHaveCount(12);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  expect(await page.title()).toContain(text);
});

test('a long order shows its allergy first, and says how much is cut', async ({
  shop,
  openScreen,
}) => {
  const items = Array.from({ length: 25 }, (_, n) => ({ name: `Dish ${n}`, quantity: 1 }));
  const order = await shop.order('PREPARING', { items, allergyNote: 'Sesame' });
  const page = await openScreen();
  await expect(card(page, order).getByText('Allergy: Sesame')).toBeInViewport();
  await expect(card(page, order)).toContainText('+ 20 more lines');
});

test('a tablet in another zone and ten minutes fast shows the right times', async ({
  shop,
  openScreen,
}) => {
  const promisedAt = new Date(Date.now() + 33.9 * 60_000);
  const order = await shop.order('RECEIVED', { promisedAt: promisedAt.toISOString() });
  const before = (page) => page.clock.install({ time: Date.now() + 10 * 60_000 });
  const page = await openScreen('board', { timezoneId: 'Asia/Tokyo', before });
  await expect(card(page, order)).toContainText('Start in 9 min');
  await card(page, order).getByText('Soup').click();
  const inMadrid = promisedAt.toLocaleTimeString('en-GB', {
    timeZone: 'Europe/Madrid',
    timeStyle: 'short',
  });
  await expect(page.getByText(/^Promised for/)).toContainText(inMadrid);
});
