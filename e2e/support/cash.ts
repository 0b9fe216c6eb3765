import { expect } from '@playwright/test';
import { button } from './board';

// Amounts are given as a person types them, such as '20' or '57.50'.

export const cashPanel = (page) => page.getByRole('region', { name: 'Cash with riders' });

/** From dispatch. */
export async function giveFloat(page, rider, amount) {
  await page.getByRole('button', { name: `Options for ${rider.name}`, exact: true }).click();
  await page.getByRole('menuitem', { name: 'Float' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox', { name: 'Float' }).fill(amount);
  await dialog.getByRole('button', { name: /the float$/ }).click();
  await expect(dialog).toBeHidden();
}

/** From dispatch. Gives the dialog, with the rider's orders listed. */
export async function startCount(page, rider) {
  await button(cashPanel(page).locator(`[data-holder="${rider.id}"]`), 'Settle').click();
  return page.getByRole('dialog');
}

/** `difference` is what the dialog must say before the count is recorded, such as '€5.00 short'. */
export async function finishCount(dialog, { counted, difference = 'Exact', note = '' }) {
  await dialog.getByLabel('Counted').fill(counted);
  await expect(dialog.getByText(difference, { exact: true })).toBeVisible();
  await dialog.getByLabel('Note').fill(note);
  await button(dialog, 'Settle').click();
  await expect(dialog).toBeHidden();
}

/** From dispatch or the reports. */
export async function openEndOfDay(page) {
  await page.getByRole('link', { name: 'End of day' }).click();
  await expect(part(page, 'Sales')).toBeVisible();
}

/** A titled part of the end-of-day page, such as 'Settlements'. */
export const part = (page, title) => page.getByRole('region', { name: title, exact: true });

/** The last figure in the row with this label. */
export const figure = (page, title, label) =>
  part(page, title).getByRole('row', { name: label }).getByRole('cell').last();
