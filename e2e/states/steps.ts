// A state is `{ page, at, steps, dialogs }`. `page` is its route in app/, and `at` gives an address
// where the route is not enough. `dialogs` names the files in components/ whose dialogs it opens.
import { readFileSync } from 'node:fs';

const SPANISH = JSON.parse(readFileSync('messages/es.json', 'utf8'));

/** Matches a Spanish message, whatever fills its placeholders. */
export function words(key) {
  const message = key.split('.').reduce((group, name) => group[name], SPANISH);
  const parts = message.split(/\{.*\}/).map((part) => part.replace(/[.*+?^$()|[\]\\]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}

/** The first of its kind that a message's key, or a pattern, names. */
const named = (page, role, name) =>
  page.getByRole(role, { name: name instanceof RegExp ? name : words(name) }).first();

export const press = (name) => (page) => named(page, 'button', name).click();
export const pick = (name) => (page) => named(page, 'menuitem', name).click();
export const choose = (name) => (page) => named(page, 'radio', name).click();
export const click = (selector) => (page) => page.locator(selector).first().click();
export const see = (selector) => (page) => page.locator(selector).first().waitFor();
export const fill = (key, text) => (page, scene) =>
  page
    .getByLabel(words(key))
    .last()
    .fill(typeof text === 'function' ? text(scene) : text);

/** Makes states of one page: `state(steps, ...dialogs)`. */
export const statesOf =
  (page, at) =>
  (steps = [], ...dialogs) => ({ page, at, steps, dialogs });
