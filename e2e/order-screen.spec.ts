import { must } from '../tests/support/api-client';
import { enterPizzeria } from '../tests/support/pizzeria';
import { button, expectIn, expectSaved } from './support/board';
import { expect, expectAccessible, PHONE, test } from './support/browser-test';
import {
  addLine,
  choice,
  expectTotal,
  openLine,
  orderLines,
  savedOrder,
  saveOrder,
  startOrder,
  tile,
} from './support/order-form';

const ANA = {
  customer: { name: 'Ana Ruiz', phone: '600 123 456' },
  address: { text: 'Pez 3, 28004 Madrid', instructions: 'Ring twice' },
  allergyNote: 'Nuts',
};
const TOUCH = { hasTouch: true };
const doubts = (page) => page.getByRole('dialog').getByRole('status');

test.beforeEach(async ({ shop }) => {
  await enterPizzeria(shop);
  await must(
    shop.post('/zones', { name: 'Centre', fee: 200, minimum: 1000, postcodes: ['28004'] }),
  );
  await must(shop.post('/zones', { name: 'North', fee: 450, postcodes: ['28034'] }));
});

async function ring(page, phone = '600123456') {
  await button(page, 'New order').tap();
  await page.getByLabel('Phone').fill(phone);
}

test('two different large pizzas for a regular take eight taps, and the same again two', async ({
  shop,
  openScreen,
}) => {
  await shop.order('DELIVERED', ANA);
  const page = await openScreen('board', TOUCH);
  await ring(page);
  await expect(page.getByLabel('Allergies')).toHaveValue('Nuts');
  for (const control of [
    ...[tile(page, 'Margherita'), choice(page, 'Large'), choice(page, 'Ham'), addLine(page)],
    ...[tile(page, 'Diavola'), choice(page, 'Large'), addLine(page), saveOrder(page)],
  ]) {
    await control.tap();
  }
  const order = await savedOrder(page, shop, '2');
  expect(order).toMatchObject({
    address: ANA.address,
    allergyNote: 'Nuts',
    items: [
      {
        name: 'Margherita',
        unitPrice: 1200,
        modifiers: [{ name: 'Large' }, { name: 'Basil' }, { name: 'Ham', unitPrice: 150 }],
      },
      { name: 'Diavola', unitPrice: 1300 },
    ],
    charges: [{ kind: 'fee', amount: 200 }],
    total: 2850,
  });
  await expectIn(page, order, 'CONFIRMED');

  const diavola = (await must(shop.get('/menu'))).items.find(({ name }) => name === 'Diavola');
  await must(shop.patch(`/menu/${diavola.id}`, { sizes: [{ name: 'Large', price: 1400 }] }));
  await ring(page);
  await expect(tile(page, 'Diavola')).toContainText('€14.00');
  await expect(page.getByRole('button', { name: /Change their order 2/ })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Same again').tap();
  await saveOrder(page).tap();
  expect(await savedOrder(page, shop, '3')).toMatchObject({ total: 2950 });
});

test('the fee, discount, tax and tip add up by themselves, and an edit keeps them right', async ({
  shop,
  openScreen,
}) => {
  await must(shop.patch('', { taxPercent: 10, isTaxIncluded: false }));
  const page = await openScreen();
  await startOrder(page, 'Cola');
  await page.getByLabel('Address').fill('Luna 1, 28999');
  await expect(doubts(page)).toHaveText('The address is outside your zones.');
  await page.getByRole('button', { name: /^Centre/ }).click();
  await expect(doubts(page)).toHaveText('The minimum order there is €10.00.');
  await button(page, 'Discount').click();
  await page.keyboard.type('20');
  await button(page, 'Tip').click();
  await page.keyboard.type('1');
  await expectTotal(page, '€5.40');
  await saveOrder(page).click();
  const order = await savedOrder(page, shop);
  expect(order).toMatchObject({ tip: 100, total: 540 });

  await must(shop.patch('', { taxPercent: 21 }));
  await page.goto(`/l/${shop.slug}/board?order=${order.id}`);
  await expect(page.getByRole('dialog')).toContainText('Discount 20%');
  await button(page, 'Edit').click();
  await button(page, 'One more Cola').click();
  await page.getByLabel('Address').fill('Luna 1, 28034');
  await expectTotal(page, '€7.60');
  await button(page, 'Use the zone’s fee, €4.50').click();
  await expectTotal(page, '€10.35');
  await saveOrder(page).click();
  await expectSaved(shop, order, { total: 1035 });
});

test('a later time is tapped from the opening hours', async ({ shop, openScreen }) => {
  const openingHours = [0, 1, 2, 3, 4, 5, 6].map((weekday) => ({
    weekday,
    opens: '19:00',
    closes: '20:00',
  }));
  await must(shop.patch('', { openingHours }));
  const page = await openScreen();
  await startOrder(page, 'Cola');
  await page.getByRole('button', { name: /Change the time/ }).click();
  await button(page, 'Tomorrow').click();
  await expect(page.getByRole('group', { name: 'Time' }).getByRole('button')).toHaveText([
    '19:00',
    '19:15',
    '19:30',
    '19:45',
    '20:00',
  ]);
  await expectAccessible(page);
  await button(page, '19:30').click();
  await saveOrder(page).click();
  const { promisedAt, releaseAt } = await savedOrder(page, shop);
  expect(new Date(promisedAt).toLocaleTimeString('en-GB', { timeZone: 'Europe/Madrid' })).toBe(
    '19:30:00',
  );
  expect(releaseAt).not.toBeNull();
});

test('a parked order waits through another call and a reload', async ({ shop, openScreen }) => {
  const page = await openScreen();
  await startOrder(page, 'Fries');
  await page.getByLabel('Name').fill('Ana');
  await tile(page, 'Margherita').click();
  await choice(page, 'Large').click();
  await button(page, 'Park').click();
  await tile(page, 'Cola').click();
  await saveOrder(page).click();
  expect((await savedOrder(page, shop)).items).toMatchObject([{ name: 'Cola' }]);

  await page.reload();
  await expect(button(page, 'New order')).toHaveAccessibleDescription('1 parked order');
  await button(page, 'New order').click();
  await page.getByRole('button', { name: /Go on with Ana/ }).click();
  await expect(choice(page, 'Large')).toBeChecked();
  await saveOrder(page).click();
  expect((await savedOrder(page, shop, '2')).items).toMatchObject([
    { name: 'Fries' },
    { name: 'Margherita' },
  ]);
  await expect(button(page, 'New order')).toHaveAccessibleDescription('');
});

test('without a connection the menu and zones are there, and the order follows', async ({
  shop,
  network,
  openScreen,
}) => {
  const page = await openScreen('board', {
    ...TOUCH,
    origin: network.origin,
    allowsNetworkErrors: true,
  });
  await page.waitForFunction(() =>
    ['menu', 'zones'].every((name) =>
      Object.keys(localStorage).some((key) => key.includes(`${name}:`)),
    ),
  );
  network.fail('bad-gateway');
  await ring(page);
  await expect(page.getByText('Ask about allergies.')).toBeVisible();
  await page.getByLabel('Address').fill(ANA.address.text);
  await tile(page, 'Fries').tap();
  await saveOrder(page).tap();
  await button(page, 'Send when the connection is back').tap();
  network.heal();
  await expect
    .poll(async () => (await must(shop.get('/board'))).orders)
    .toMatchObject([{ status: 'CONFIRMED', total: 550 }]);
});

test('on a phone the three parts are tabs, and a line can be reopened', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen('board', PHONE);
  await ring(page);
  await button(page, 'Menu').tap();
  await expect(tile(page, 'Cola')).toBeInViewport();
  await tile(page, 'Cola').tap();
  await button(page, 'Order · 1').tap();
  await expect(orderLines(page)).toBeInViewport();
  await openLine(page, 'Cola');
  await expect(addLine(page)).toBeInViewport();
  await page.getByLabel('Note', { exact: true }).fill('No ice');
  await saveOrder(page).tap();
  expect((await savedOrder(page, shop)).items).toMatchObject([{ notes: 'No ice' }]);
});

test('an allergy given before the open order is found goes with it, and leaving asks first', async ({
  shop,
  openScreen,
}) => {
  const order = await shop.order('PREPARING', ANA);
  const page = await openScreen('board', TOUCH);
  await ring(page);
  await expect(page.getByLabel('Allergies')).toHaveValue('Nuts');
  await page.getByLabel('Allergies').fill('Nuts, sesame');
  await page.getByRole('button', { name: /Change their order 1/ }).tap();
  await button(page, 'Back').tap();
  await button(page, 'Keep editing').tap();
  await saveOrder(page).tap();
  await expectSaved(shop, order, { allergyNote: 'Nuts; sesame' });
});

test('a regular’s number that is added in an edit brings their allergy', async ({
  shop,
  openScreen,
}) => {
  await shop.order('DELIVERED', ANA);
  const order = await shop.order('CONFIRMED');
  const page = await openScreen(`board?order=${order.id}`);
  await button(page, 'Edit').click();
  await page.getByLabel('Phone').fill('600123456');
  await expect(page.getByLabel('Allergies')).toHaveValue('Nuts');
  await saveOrder(page).click();
  await expectSaved(shop, order, { allergyNote: 'Nuts' });
});
