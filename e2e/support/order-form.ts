import { expect } from '@playwright/test';
import { must } from '../../tests/support/api-client';
import { button, toast } from './board';

export const dishField = (page) => page.getByLabel('Dish', { exact: true }).last();
export const optionsField = (page) => page.getByLabel('Options', { exact: true }).last();

export async function pickDish(page, name) {
  await dishField(page).fill(name);
  await page.getByRole('listbox').getByRole('option', { name }).click();
}

export async function startOrder(page, dish) {
  await button(page, 'New order').click();
  await pickDish(page, dish);
}

/** The location's only order, once the form has said that it is saved. */
export async function savedOrder(page, shop) {
  await expect(toast(page, 'Order 1 saved')).toBeVisible();
  return (await must(shop.get('/board'))).orders[0];
}
