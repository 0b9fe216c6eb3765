import { expect } from '@playwright/test';
import { must } from '../../tests/support/api-client';
import { button, toast } from './board';

export const dishField = (page) => page.getByLabel('Dish', { exact: true });
export const optionsField = (page) => page.getByLabel('Options', { exact: true });
export const addLine = (page) => page.locator('[data-action=add-line]');
export const saveOrder = (page) => page.locator('[data-action=save-order]');
export const orderLines = (page) =>
  page.getByRole('region', { name: 'Order', exact: true }).getByRole('listitem');

const startingWith = (name) => new RegExp(`^${name}( |$)`);

export const tile = (page, name) =>
  page.getByRole('group', { name: 'Tiles' }).getByRole('button', { name: startingWith(name) });

/** A size or an option of the open dish. */
export function choice(page, name) {
  const named = { name: startingWith(name) };
  return page.getByRole('radio', named).or(page.getByRole('checkbox', named));
}

export const openLine = (page, name) =>
  orderLines(page).filter({ hasText: name }).getByRole('button').first().click();

export const expectTotal = (page, total) =>
  expect(page.getByRole('dialog').getByText(`Total ${total}`, { exact: true })).toBeVisible();

export async function startOrder(page, dish) {
  await button(page, 'New order').click();
  await tile(page, dish).click();
}

/** Adds a dish that is not on the menu. */
export async function typeDish(page, name) {
  await dishField(page).fill(name);
  await button(page, 'Off menu').click();
  await addLine(page).click();
}

/** An order, once the form has said that it is saved. */
export async function savedOrder(page, shop, number = '1') {
  await expect(toast(page, `Order ${number} saved`)).toBeVisible();
  return (await must(shop.get('/board'))).orders.find(
    ({ displayNumber }) => displayNumber === number,
  );
}
