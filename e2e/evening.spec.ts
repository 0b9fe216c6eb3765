import { TOPPINGS } from '../tests/support/pizzeria';
import { button, column, toast } from './support/board';
import { expect, test } from './support/browser-test';
import { addRider, addZone } from './support/first-steps';
import { enterDishes } from './support/menu-editor';
import { addLine, choice, expectTotal, saveOrder, tile } from './support/order-form';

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

test('an evening', async ({ openScreen }, testInfo) => {
  test.slow();
  const board = await openScreen('settings/menu', { hasTouch: true });
  const kitchen = await openScreen('kitchen', { hasTouch: true });
  const look = (name, page) => page.screenshot({ path: testInfo.outputPath(`${name}.png`) });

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
    for (const name of ['Marco', 'Lucía']) await addRider(board, name);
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
});
