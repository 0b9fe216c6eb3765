import { addGroup, addPizza, menuOf } from '../tests/support/menus';
import { button } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';
import { enterDishes } from './support/menu-editor';

const TABLET = { viewport: { width: 1180, height: 820 }, hasTouch: true };
const expectMenu = (shop, menu) => expect.poll(() => menuOf(shop)).toMatchObject(menu);

test('a pizza is entered by touch, and its toppings’ prices follow a renamed size', async ({
  shop,
  openScreen,
}) => {
  const page = await openScreen('settings/menu', TABLET);
  const options = [{ name: 'Ham', price: '1', pricesBySize: { Large: '1.50' } }, { name: 'Egg' }];
  await enterDishes(page, [
    { name: 'Pizza', sizes: { Small: '8', Large: '12' }, group: { name: 'Toppings', options } },
    { name: 'Tea', price: '2' },
  ]);
  await button(page, 'Edit Pizza').tap();
  await page.getByLabel('Size 2', { exact: true }).fill('Big');
  await page.keyboard.type('\n\nFamily\n15');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await button(page, 'Keep editing').tap();
  await button(page, 'Save').tap();
  const priced = { unitPrice: 100, pricesBySize: { Big: 150 } };
  await expectMenu(shop, {
    items: [
      { sizes: [{ price: 800 }, { name: 'Big', price: 1200 }, { name: 'Family', price: 1500 }] },
      { price: 200 },
    ],
    optionGroups: [{ options: [priced, priced] }],
  });
});

test('dishes and categories move by drag, key and tap', async ({ shop, openScreen }) => {
  await shop.menu(...['a1', 'a2', 'b1'].map((name) => ({ name, category: name[0] })));
  const page = await openScreen('settings/menu', TABLET);
  const expectOrder = (order) =>
    expect
      .poll(async () =>
        (await menuOf(shop)).items.map((dish) => `${dish.category}:${dish.name}`).join(' '),
      )
      .toBe(order);

  await button(page, 'Drag b1').focus();
  await page.keyboard.press('Space');
  await expect(page.getByText('At b1')).toBeAttached();
  await page.keyboard.press('Escape');

  const target = await button(page, 'Drag b1').boundingBox();
  await button(page, 'Drag a1').hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 20, target.y + 25, { steps: 6 });
  await page.mouse.up();
  await expectOrder('a:a2 b:b1 b:a1');

  await button(page, 'More for a1').press('Enter');
  await page.getByRole('menuitem', { name: 'Move up' }).press('Enter');
  await expectOrder('a:a2 b:a1 b:b1');

  await page.getByRole('radio', { name: 'Categories' }).tap();
  await button(page, 'Move b up').tap();
  await expectOrder('b:a1 b:b1 a:a2');
});

test('a dish is copied whole, and a cook marks an option sold out', async ({
  shop,
  openScreen,
}) => {
  const { sizes, optionGroupIds } = await addPizza(shop, await addGroup(shop));
  const page = await openScreen('settings/menu', TABLET);
  await button(page, 'More for Pizza').tap();
  await page.getByRole('menuitem', { name: 'Make a copy' }).tap();
  await button(page, 'Save').tap();
  await expectMenu(shop, { items: [{}, { name: 'Pizza (copy)', sizes, optionGroupIds }] });

  const kitchen = await openScreen('kitchen', { as: await shop.person('kitchen') });
  await button(kitchen, 'Sold out').click();
  await kitchen.getByRole('button', { name: 'Ham: On sale' }).click();
  await kitchen.getByRole('menuitem', { name: 'For an hour' }).click();
  await expect(kitchen.getByRole('button', { name: 'Ham: Out until' })).toBeVisible();
});
