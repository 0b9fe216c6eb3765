import { button } from './board';
import { expect } from './browser-test';

// These start on Settings, Menu, in a page that has touch. Prices are text, such as '8.50'.

const topDialog = (page) => page.getByRole('dialog').last();

async function enter(page, label, text) {
  if (text === undefined) return;
  const field = topDialog(page).getByLabel(label, { exact: true });
  await field.tap();
  await field.fill(String(text));
}

async function enterGroup(page, { name, min, max, options }) {
  await button(topDialog(page), 'New option group').tap();
  await expect(page.getByLabel('Choose at least')).toBeVisible();
  await enter(page, 'Name', name);
  await enter(page, 'Choose at least', min);
  await enter(page, 'Choose at most', max);
  if (options.some((option) => option.pricesBySize))
    await page.getByLabel('Prices differ by size').tap();
  for (const [index, option] of options.entries()) {
    const row = `Option ${index + 1}`;
    await enter(page, row, option.name);
    await enter(page, `${row}: price`, option.price);
    for (const [size, price] of Object.entries(option.pricesBySize ?? {})) {
      await enter(page, `${row}: price for ${size}`, price);
    }
    if (option.isDefault) await topDialog(page).getByLabel(`${row}: default`).tap();
  }
  await button(topDialog(page), 'Save').tap();
  await expect(page.getByRole('checkbox', { name })).toBeChecked();
}

/**
 * `sizes` is `{ Small: '8' }`. `group` is a new one, `{ name, min, max, options }`, each option
 * `{ name, price, pricesBySize, isDefault }`; one without prices takes those above it. `groups` names
 * groups that exist.
 */
export async function enterDish(page, dish) {
  const { name, price, category, station, sizes, group, groups = [] } = dish;
  await button(page, 'Add a dish').tap();
  await enter(page, 'Name', name);
  await enter(page, 'Price', price);
  await enter(page, 'Category', category);
  await enter(page, 'Station', station);
  if (sizes) await button(page, 'Add sizes').tap();
  for (const [index, [size, sizePrice]] of Object.entries(sizes ?? {}).entries()) {
    await enter(page, `Size ${index + 1}`, size);
    await enter(page, `Size ${index + 1}: price`, sizePrice);
  }
  if (group) await enterGroup(page, group);
  for (const known of groups) await page.getByRole('checkbox', { name: known }).tap();
  await button(topDialog(page), 'Save').tap();
  await expect(button(page, `Edit ${name}`)).toBeVisible();
}

export async function enterDishes(page, dishes) {
  for (const dish of dishes) await enterDish(page, dish);
}
