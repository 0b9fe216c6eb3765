import { expect } from 'vitest';
import { must } from '../support/api-client';
import { menuOf } from '../support/menus';
import { test } from '../support/server-test';

/** A dish's first letter is its category. */
async function add(shop, ...names) {
  const ids = {};
  for (const name of names) {
    ids[name] = (await must(shop.post('/menu', { name, price: 1, category: name[0] }))).id;
  }
  return ids;
}
const shown = async (shop) => (await menuOf(shop)).items.map(({ name }) => name).join(' ');
const setOrder = (shop, ...dishIds) => must(shop.put('/menu-order', { dishIds }));

test('a menu is alphabetical until it is reordered, and then new dishes go last', async ({
  shop,
}) => {
  const { a1, a2, b1 } = await add(shop, 'b1', 'a2', 'a1');
  expect(await shown(shop)).toBe('a1 a2 b1');
  await setOrder(shop, b1, a2, a1);
  await add(shop, 'c1', 'b0');
  expect(await shown(shop)).toBe('b1 b0 a2 a1 c1');
});

test('an order survives dishes added and removed meanwhile', async ({ shop }) => {
  const { a1, a2, b1, b2 } = await add(shop, 'a1', 'a2', 'b1', 'b2');
  await add(shop, 'b0');
  await must(shop.delete(`/menu/${b2}`));
  await setOrder(shop, b2, b1, a2, a1);
  expect(await shown(shop)).toBe('b1 b0 a2 a1');
});

test('moving a dish or renaming a category moves no category', async ({ shop }) => {
  const { a1, b1, c1, c2 } = await add(shop, 'a1', 'b1', 'c1', 'c2');
  await setOrder(shop, c1, c2, b1, a1);
  await must(shop.patch(`/menu/${c1}`, { category: 'a' }));
  await must(shop.post('/menu-categories/rename', { from: 'b', to: 'z' }));
  expect(await shown(shop)).toBe('c2 b1 a1 c1');
  expect((await menuOf(shop)).items[1].category).toBe('z');
  expect((await shop.post('/menu-categories/rename', { from: 'b', to: 'y' })).status).toBe(404);
});
