import { must } from '../tests/support/api-client';
import { button, expectSaved } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';
import {
  choice,
  dishField,
  openLine,
  optionsField,
  savedOrder,
  startOrder,
} from './support/order-form';

const HAM = { name: 'ham', kind: 'ADD', unitPrice: 150 };
const OLIVES = { name: 'olives', kind: 'ADD', unitPrice: 100 };

for (const [way, save] of Object.entries({
  'Ctrl+Enter': (page) => page.keyboard.press('Control+Enter'),
  'a click on Save': (page) => button(page, 'Save order').click({ delay: 50 }),
  'a tap on Save': (page) => button(page, 'Save order').tap(),
  async 'Close, a reload and Save'(page) {
    await button(page, 'Close').click();
    await page.reload();
    await button(page, 'New order').click();
    await button(page, 'Save order').click();
  },
})) {
  test(`options followed at once by ${way} are on the order, at their prices`, async ({
    shop,
    openScreen,
  }) => {
    await shop.menu({ name: 'Pizza' });
    const page = await openScreen('board', { hasTouch: true });
    await startOrder(page, 'Pizza');
    await openLine(page, 'Pizza');
    await optionsField(page).pressSequentially('+ham $1.50, +olives 1, size 12');
    await save(page);
    expect(await savedOrder(page, shop)).toMatchObject({
      items: [{ modifiers: [HAM, OLIVES, { name: 'size 12', unitPrice: 0 }] }],
      total: 750,
    });
  });
}

test('an option typed in an edit is saved with it', async ({ shop, openScreen }) => {
  const order = await shop.order();
  const page = await openScreen(`board?order=${order.id}`);
  await button(page, 'Edit').click();
  await openLine(page, 'Soup');
  await optionsField(page).fill('+ham 1,50 €');
  await page.keyboard.press('Control+Enter');
  await expectSaved(shop, order, { items: [{ modifiers: [HAM] }], total: 650 });
});

test('in a dish’s editor Enter makes a row, and Save keeps the last', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen('settings/menu');
  await button(page, 'Add a dish').click();
  await page.getByLabel('Name').fill('Pizza');
  await button(page, 'Add an option').click();
  await page.keyboard.type('ham\n1.50\nolives\n1');
  await button(page, 'Save').click({ delay: 50 });
  await expect(page.getByRole('dialog')).toBeHidden();
  expect((await must(shop.get('/menu'))).items).toMatchObject([{ modifiers: [HAM, OLIVES] }]);
});

test('a price that cannot be read stays in the field, and holds up the save', async ({
  shop,
  openScreen,
}) => {
  await shop.menu({ name: 'Pizza' });
  const page = await openScreen();
  await startOrder(page, 'Pizza');
  await openLine(page, 'Pizza');
  await optionsField(page).fill('+olives 1, +ham 1.505');
  await button(page, 'Save order').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    '“+ham 1.505” cannot be read',
  );
  await expect(optionsField(page)).toHaveValue('+ham 1.505');
  await expect(optionsField(page)).toBeFocused();
  await expectAccessible(page);
  await optionsField(page).fill('+ham 1.50');
  await button(page, 'Save order').click();
  expect((await savedOrder(page, shop)).items).toMatchObject([{ modifiers: [OLIVES, HAM] }]);
});

test('dishes and options that differ only in an accent are told apart', async ({
  shop,
  openScreen,
}) => {
  const [beef, butter] = [
    { ...HAM, name: 'bò' },
    { ...OLIVES, name: 'bơ' },
  ];
  await shop.menu(
    { name: 'Bún bò', price: 900 },
    { name: 'Bún bơ', price: 700, modifiers: [beef, butter] },
  );
  const page = await openScreen();
  await button(page, 'New order').click();
  const suggestions = page.getByRole('group', { name: 'Tiles' }).getByRole('button');
  await dishField(page).fill('bún bò');
  await expect(suggestions).toHaveText([/Bún bò/, /Bún bơ/]);
  await dishField(page).fill('2 bún bơ');
  await expect(suggestions).toHaveText([/Bún bơ/, /Bún bò/]);
  await page.keyboard.press('Enter');
  await optionsField(page).pressSequentially('bơ\n');
  await expect(choice(page, 'bơ')).toBeChecked();
  await expect(choice(page, 'bò')).not.toBeChecked();
  await button(page, 'Save order').click();
  expect((await savedOrder(page, shop)).items).toMatchObject([
    { name: 'Bún bơ', quantity: 2, unitPrice: 700, modifiers: [butter] },
  ]);
});
