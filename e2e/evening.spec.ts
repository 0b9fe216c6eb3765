import { TOPPINGS } from '../tests/support/pizzeria';
import { button, column, toast } from './support/board';
import { expect, PHONE, test } from './support/browser-test';
import { addRider, addZone } from './support/first-steps';
import { enterDishes } from './support/menu-editor';
import { addLine, choice, expectTotal, saveOrder, tile } from './support/order-form';
import { cashPanel, figure, finishCount, giveFloat, openEndOfDay, part } from './support/cash';
import { deliverAtDoor } from './support/doorstep';

// An evening in an empty restaurant, through the screens alone and by touch.

const SIDES = ['Garlic bread', 'Wings', 'Salad', 'Fries', 'Arancini', 'Olives in brine'];
const SIZES = { Small: '8', Medium: '10', Large: '12' };
const ANA = { phone: '600 123 456', name: 'Ana Ruiz', address: 'Pez 3, 28004 Madrid' };

function numbered(scope, number) {
  const heading = (scope.page?.() ?? scope).getByText(`#${number}`, { exact: true });
  return scope.locator('[data-order-id]').filter({ has: heading });
}

async function tapAll(...controls) {
  for (const control of controls) await control.tap();
}

async function answer(board, { phone, name, address, allergy }) {
  await button(board, 'New order').tap();
  for (const [label, text] of Object.entries({
    Phone: phone,
    Name: name,
    Address: address,
    Allergies: allergy,
  })) {
    if (text) await board.getByLabel(label, { exact: true }).fill(text);
  }
}

async function save(board, number) {
  await saveOrder(board).tap();
  await expect(toast(board, `Order ${number} saved`)).toBeVisible();
}

async function ringBack(board, number) {
  await answer(board, { phone: ANA.phone });
  await board.getByRole('button', { name: `Change their order ${number}` }).tap();
  await expect(board.getByRole('heading', { name: `Edit order ${number}` })).toBeVisible();
}

test('an evening', async ({ openScreen, device }, testInfo) => {
  test.setTimeout(400_000);
  const board = await openScreen('settings/menu', { hasTouch: true });
  const kitchen = await openScreen('kitchen', { hasTouch: true });
  const look = (name, page) =>
    page.screenshot({ animations: 'disabled', path: testInfo.outputPath(`${name}.png`) });

  const riderLinks = {};

  await test.step('enter a menu, a zone and two riders', async () => {
    const options = TOPPINGS.map((name, index) => ({
      name,
      price: index === 0 ? '1.50' : undefined,
    }));
    await enterDishes(board, [
      {
        name: 'Margherita',
        category: 'Pizzas',
        sizes: SIZES,
        group: { name: 'Toppings', options },
      },
      { name: 'Diavola', category: 'Pizzas', sizes: SIZES, groups: ['Toppings'] },
      ...SIDES.map((name) => ({ name, category: 'Sides', price: '4' })),
      { name: 'Cola', category: 'Drinks', price: '2.50' },
      { name: 'Tiramisu', category: 'Desserts', price: '5' },
    ]);
    await look('1-menu', board);
    await addZone(board, { name: 'Centre', fee: '2', minimum: '10', postcodes: ['28004'] });
    await look('1-zone', board);
    await board.getByRole('link', { name: 'Restaurant', exact: true }).tap();
    await board.getByLabel('Phone').fill('910 000 000');
    await button(board, 'Save').tap();
    await expect(toast(board, 'Saved')).toBeVisible();
    for (const name of ['Marco', 'Lucía']) riderLinks[name] = await addRider(board, name);
    await board.getByRole('link', { name: 'Board', exact: true }).tap();
  });

  await test.step('Ana becomes a regular', async () => {
    await answer(board, { ...ANA, allergy: 'Nuts' });
    await tapAll(board.getByRole('radio', { name: 'Delivery' }), tile(board, 'Wings'));
    await save(board, 1);
    for (const step of ['Start', 'Ready', 'Picked up'])
      await button(numbered(board, 1), step).tap();
    await board.getByRole('dialog').getByRole('button', { name: /Marco/ }).tap();
    await button(numbered(board, 1), 'Delivered').tap();
  });

  await test.step('she rings for two large pizzas, six other dishes and a drink', async () => {
    await answer(board, { phone: ANA.phone });
    await expect(board.getByLabel('Address')).toHaveValue(ANA.address);
    await tapAll(
      tile(board, 'Margherita'),
      choice(board, 'Large'),
      choice(board, 'Ham'),
      addLine(board),
    );
    await tapAll(
      tile(board, 'Diavola'),
      choice(board, 'Large'),
      choice(board, 'Jalapeños'),
      addLine(board),
    );
    await tapAll(...[...SIDES, 'Cola'].map((name) => tile(board, name)));
    await board.getByLabel('Pays with').fill('60');
    await expectTotal(board, '€55.50');
    await look('2-order', board);
    await save(board, 2);
    await expect(numbered(column(board, 'CONFIRMED'), 2)).toContainText('Collect €55.50');
    await expect(numbered(kitchen, 2)).toContainText(/Allergy: Nuts.*Margherita.*Large.*ADD Ham/);
    await button(numbered(kitchen, 2), 'Start').tap();
  });

  await test.step('she adds a dessert while it cooks, and an allergy once it is Ready', async () => {
    await expect(numbered(column(board, 'PREPARING'), 2)).toBeVisible();
    await ringBack(board, 2);
    await tapAll(tile(board, 'Tiramisu'), saveOrder(board));
    await expect(kitchen.locator('[data-changed]')).toContainText(/New.*Tiramisu/);
    await look('3-dessert', kitchen);
    await tapAll(button(kitchen, 'Seen the change'), button(numbered(kitchen, 2), 'Ready'));
    await expect(numbered(column(board, 'READY'), 2)).toContainText('Collect €60.50');

    await ringBack(board, 2);
    await board.getByLabel('Allergies').fill('Nuts, sesame');
    await saveOrder(board).tap();
    await expect(kitchen.locator('[data-changed]')).toContainText(/New allergy.*Nuts, sesame/);
    await expect(kitchen.locator('[data-tune=change]')).toHaveCount(1);
    await expect(numbered(board, 2)).toContainText('allergy not seen by the kitchen');
    await look('3-allergy', kitchen);
    await look('3-board', board);
    await button(kitchen, 'Seen the change').tap();
    await expect(numbered(board, 2)).not.toContainText('allergy not seen');
  });

  await test.step('four more arrive, one for tomorrow, and one is cancelled while it cooks', async () => {
    for (const number of [3, 4, 5, 6]) {
      await answer(board, {
        phone: `611 222 33${number}`,
        name: `Caller ${number}`,
        address: `Luna ${number}, 28004`,
      });
      await tapAll(
        tile(board, 'Margherita'),
        choice(board, number % 2 ? 'Small' : 'Large'),
        addLine(board),
      );
      if (number === 6) {
        await tapAll(
          board.getByRole('button', { name: /Change the time/ }),
          button(board, 'Tomorrow'),
          button(board, '20:30'),
        );
      }
      await save(board, number);
    }
    await expect(numbered(kitchen, 5)).toBeVisible();
    await expect(numbered(kitchen, 6)).toHaveCount(0);
    await button(numbered(kitchen, 4), 'Start').tap();
    await look('4-kitchen', kitchen);

    await numbered(column(board, 'PREPARING'), 4).getByRole('heading').tap();
    await tapAll(
      ...['Cancel order', 'The customer cancelled', 'Cancel order'].map((name) =>
        button(board, name),
      ),
    );
    await expect(numbered(kitchen, 4)).toContainText('Cancelled. Do not make it.');
    await look('4-cancelled', kitchen);
    await button(kitchen, 'Seen the change').tap();
    await expect(numbered(kitchen, 4)).toHaveCount(0);
    await button(board.getByRole('dialog'), 'Close').tap();
    await look('4-board', board);
  });

  const rider = await device(PHONE);
  const customers = {};
  const title = (number) => customers[number].getByRole('heading', { level: 1 });
  const marco = board.getByRole('region', { name: 'Marco' });

  await test.step('three go out on one run', async () => {
    await rider.goto(riderLinks.Marco);
    for (const number of [2, 3, 5]) {
      await numbered(board, number).getByRole('heading').tap();
      await button(board, 'Customer link').tap();
      customers[number] = await device(PHONE);
      await customers[number].goto(await board.getByLabel('Link', { exact: true }).inputValue());
      await button(board.getByRole('dialog', { name: 'Customer link' }), 'Close').tap();
      await button(board.getByRole('dialog', { name: `Order ${number}` }), 'Close').tap();
    }
    await expect(customers[2].getByRole('main')).toContainText(
      /Arriving about.*To pay in cash€60\.50.*Margherita.*Tiramisu/,
    );
    await button(numbered(kitchen, 2), 'Ready').tap();
    for (const number of [3, 5])
      await tapAll(...['Start', 'Ready'].map((step) => button(numbered(kitchen, number), step)));

    await board.getByRole('link', { name: 'Dispatch' }).tap();
    await giveFloat(board, { name: 'Marco' }, '20');
    for (const number of [2, 3, 5]) {
      await button(board, `Options for order ${number}`).tap();
      await board.getByRole('menuitem', { name: 'Give to Marco' }).tap();
      await expect(numbered(marco, number)).toContainText('Ready');
    }
    await expect(rider.getByText('New stops: #2, #3, #5')).toBeVisible();
    await look('5-rider-rung', rider);
    await tapAll(button(rider, 'Show'), button(marco, 'Send out'));
    await expect(title(2)).toHaveText('On its way');
    await expect(customers[3].getByText('Your rider has another stop before')).toBeVisible();
    await look('5-customer-waiting', customers[2]);
    await button(numbered(rider, 2), 'Delivered').tap();
    await expect(title(2)).toHaveText('Delivered');
  });

  await test.step('nobody answers the second door, and the third customer tips', async () => {
    await button(numbered(rider, 3), 'Could not deliver').tap();
    await tapAll(button(rider, 'Nobody answers'), button(rider, 'Tell the restaurant'));
    await expect(board.getByText('Order 3 could not be delivered. “Nobody answers”')).toBeVisible();
    await expect(board.locator('[data-sound=ringing]')).toBeVisible();
    await expect(title(3)).toHaveText('We could not deliver your order');
    await expect(customers[5].getByText('Your rider has another stop')).toBeHidden();
    await look('5-failed-dispatch', board);
    await look('5-failed-customer', customers[3]);

    await button(numbered(marco, 3), 'Decide').tap();
    await look('5-deciding', board);
    await button(board, 'Bring it back and send it later').tap();
    await look('5-when', board);
    await board.getByRole('button', { name: /^No time yet/ }).tap();
    await expect(rider.getByText('#3: Bring it back to the restaurant.')).toBeVisible();
    await look('5-rider-told', rider);
    await button(rider, 'Got it').tap();

    const id = await numbered(rider, 5).getAttribute('data-order-id');
    await deliverAtDoor(rider, { id }, { tip: '2.50' });
    await expect(customers[5].getByRole('main')).toContainText(/Delivered.*Total€12\.50/);
    await button(rider, 'It is back at the restaurant').tap();
    await expect(title(3)).toHaveText('Your order is back at the restaurant');
    await expect(numbered(board, 3)).toContainText(/Ready.*Came back/);
    await expect(numbered(marco, 3)).toHaveCount(0);
    await look('5-back-dispatch', board);
    await look('5-back-customer', customers[3]);
  });

  await test.step('at closing, Marco’s cash is 5.00 short', async () => {
    // The float of 20, order 1 at 6, order 2 at 60.50, and order 5 at 10 with a tip of 2.50.
    await expect(rider.getByText('Cash to hand in: €99.00')).toBeVisible();
    await look('6-rider', rider);
    await button(cashPanel(board), 'Settle').tap();
    const count = board.getByRole('dialog');
    await count.getByLabel('Counted').fill('94');
    await look('6-count', board);
    await finishCount(count, { counted: '94', difference: '€5.00 short' });
    await expect(rider.getByText('Cash to hand in')).toBeHidden();

    await openEndOfDay(board);
    await expect(figure(board, 'By payment method', 'Cash to riders')).toHaveText('€79.00');
    await expect(figure(board, 'Tips by rider', 'Marco')).toHaveText('€2.50');
    await expect(part(board, 'Settlements')).toContainText('€5.00 short');
    await expect(part(board, 'Cancellations')).toContainText('The customer cancelled');
    await look('6-end-of-day', board);
  });
});
