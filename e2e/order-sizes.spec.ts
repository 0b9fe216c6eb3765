import { must } from '../tests/support/api-client';
import { enterPizzeria } from '../tests/support/pizzeria';
import { button } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';
import {
  addLine,
  choice,
  dishField,
  savedOrder,
  saveOrder,
  startOrder,
  tile,
} from './support/order-form';

test.beforeEach(({ shop }) => enterPizzeria(shop));

test('a dish cannot be added without its required choices, with two sizes or past a limit', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen();
  await startOrder(page, 'Salad');
  await expect(addLine(page)).toBeDisabled();
  await saveOrder(page).click();
  await expect(addLine(page)).toHaveText('Choose 1: Dressing');
  await choice(page, 'Caesar').click();
  await addLine(page).click();

  await tile(page, 'Margherita').click();
  await expect(addLine(page)).toHaveText('Choose a size');
  for (const name of ['Ham', 'Olives', 'Large']) await choice(page, name).click();
  await expect(addLine(page)).toHaveText('Add · €15.00');
  await expect(choice(page, 'Tuna')).toBeDisabled();
  await expectAccessible(page);
  for (const name of ['Small', 'Basil']) await choice(page, name).click();
  await addLine(page).click();
  await tile(page, 'Fries').dblclick();
  await saveOrder(page).click();
  expect((await savedOrder(page, shop)).items).toMatchObject([
    { name: 'Salad', modifiers: [{ name: 'Caesar', unitPrice: 50 }] },
    {
      unitPrice: 800,
      modifiers: [
        { name: 'Small' },
        { unitPrice: 100 },
        { unitPrice: 100 },
        { name: 'Basil', kind: 'REMOVE' },
      ],
    },
    { name: 'Fries', quantity: 2 },
  ]);
});

test('sizes and options are chosen by keyboard, and Escape drops only the open dish', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen();
  await page.keyboard.press('n');
  await expect(tile(page, 'Cola')).toBeVisible();
  await page.keyboard.type('\n\n\n\n\ndia\n');
  await page.keyboard.press('Escape');
  await expect(dishField(page)).toBeFocused();
  await page.keyboard.type('2 marg\n');
  for (const key of [
    'ArrowRight',
    'ArrowRight',
    'Tab',
    'Tab',
    'Space',
    'Enter',
    'ArrowDown',
    'Enter',
    'Control+Enter',
  ]) {
    await page.keyboard.press(key);
  }
  expect((await savedOrder(page, shop)).items).toMatchObject([
    {
      name: 'Margherita',
      quantity: 2,
      modifiers: [{ name: 'Large' }, { name: 'Basil' }, { name: 'Ham' }],
    },
    { name: 'Cola' },
  ]);
});

test('a size that is renamed while it is chosen does not stay beside the next', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen();
  await startOrder(page, 'Diavola');
  await choice(page, 'Large').click();
  const { id } = (await must(shop.get('/menu'))).items.find(({ name }) => name === 'Diavola');
  await must(
    shop.patch(`/menu/${id}`, {
      sizes: [
        { name: 'Small', price: 900 },
        { name: 'Big', price: 1300 },
      ],
    }),
  );
  await choice(page, 'Big').click();
  await saveOrder(page).click();
  expect((await savedOrder(page, shop)).items[0].modifiers).toMatchObject([
    { name: 'Big' },
    { name: 'Basil' },
  ]);
});

test('the dish editor leaves alone a price that a colleague has changed', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen('settings/menu');
  const fries = async () =>
    (await must(shop.get('/menu'))).items.find(({ name }) => name === 'Fries');
  await button(page, 'Edit Fries').click();
  await must(shop.patch(`/menu/${(await fries()).id}`, { price: 450 }));
  await page.getByLabel('Station').fill('Fryer');
  await button(page, 'Save').click();
  await expect.poll(fries).toMatchObject({ price: 450, station: 'Fryer' });
});
