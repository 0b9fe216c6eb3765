import { expect } from 'vitest';
import { must } from '../support/api-client';
import { addGroup, addPizza, menuOf, SIZES, TOPPINGS } from '../support/menus';
import { test } from '../support/server-test';

const named = (...names) => names.map((name) => ({ name }));
const hamPrices = async (shop) => (await menuOf(shop)).optionGroups[0].options[0].pricesBySize;

test('a dish with sizes costs its cheapest, and is repriced through them', async ({ shop }) => {
  const group = await addGroup(shop);
  const pizza = await addPizza(shop, group);
  expect(await menuOf(shop)).toEqual({ items: [pizza], optionGroups: [group] });
  expect(pizza).toMatchObject({ price: 800, sizes: SIZES, optionGroupIds: [group.id] });
  const edit = (body) => shop.patch(`/menu/${pizza.id}`, body);
  expect((await edit({ price: 900 })).body.errors).toMatchObject([{ path: 'price' }]);
  expect((await must(edit({ sizes: [SIZES[1]] }))).price).toBe(1200);
  expect(await must(edit({ sizes: [], price: 700 }))).toMatchObject({ price: 700, sizes: [] });
});

test.for([
  [{}, 'price'],
  [{ sizes: [] }, 'price'],
  [{ sizes: [...SIZES, { name: ' SMALL', price: 1 }] }, 'sizes.2.name'],
  [{ price: 1, optionGroupIds: ['gone'] }, 'optionGroupIds.0'],
  [{ price: 1, optionGroupIds: ['a', 'a'] }, 'optionGroupIds'],
])('a dish with %j is refused at %s', async ([fields, path], { shop }) => {
  const { status, body } = await shop.post('/menu', { name: 'Pizza', ...fields });
  expect([status, body.errors[0].path]).toEqual([422, path]);
});

test.for([
  [{ min: 2, max: 1 }, 'min'],
  [{ min: 3 }, 'min'],
  [{ options: [] }, 'options'],
  [{ options: named('Ham', 'ham') }, 'options.1.name'],
  [{ max: 1, options: ['A', 'B'].map((name) => ({ name, isDefault: true })) }, 'options'],
  [{ options: [{ name: 'A', pricesBySize: { L: 1, 'l ': 2 } }] }, 'options.0.pricesBySize'],
  [{ options: [{ name: 'A', pricesBySize: { 'L\0': 1 } }] }, 'options.0.pricesBySize'],
  [{ options: [{ name: 'A', pricesBySize: 'L' }] }, 'options.0.pricesBySize'],
])('a group with %j is refused at %s, new or edited', async ([fields, path], { shop }) => {
  const { id } = await addGroup(shop);
  for (const { status, body } of [
    await shop.post('/option-groups', { ...TOPPINGS, ...fields }),
    await shop.patch(`/option-groups/${id}`, fields),
  ]) {
    expect([status, body.errors[0].path]).toEqual([422, path]);
  }
});

test('one of several is a choice, and any number are additions', async ({ shop }) => {
  expect((await addGroup(shop, { max: 1 })).options[0].kind).toBe('CHOICE');
  expect(await addGroup(shop, { max: undefined })).toMatchObject({
    max: null,
    options: [{ kind: 'ADD' }, { kind: 'ADD' }],
  });
});

test('a size may have any name', async ({ shop }) => {
  const prices = ['__proto__', 'constructor', 'toJSON', '$type'].map((name, at) => [name, at]);
  await addGroup(shop, { options: [{ name: 'Ham', pricesBySize: Object.fromEntries(prices) }] });
  expect(Object.entries(await hamPrices(shop))).toEqual(prices);
});

test('an edit keeps ids and a colleague’s sold-out mark, which ends by itself', async ({
  shop,
  clock,
}) => {
  const { id, options } = await addGroup(shop);
  const [ham, olives] = options;
  const until = new Date(clock.now() + 60_000).toISOString();
  const cook = await shop.person('kitchen');
  await must(cook.put(`/option-groups/${id}/options/${ham.id}/sold-out`, { until }));
  const edited = await must(
    shop.patch(`/option-groups/${id}`, {
      options: [...named('olives', 'Ham'), { ...ham, name: 'York ham' }],
    }),
  );
  expect(edited.options).toMatchObject([
    { id: olives.id },
    { id: expect.not.stringMatching(ham.id), soldOutUntil: null },
    { id: ham.id, soldOutUntil: until },
  ]);
  clock.advance(60_000);
  const { optionGroups } = await must(shop.get('/option-groups'));
  expect(optionGroups[0].options[2].soldOutUntil).toBeNull();
});

test('a removed group leaves its dishes', async ({ shop }) => {
  const [group, kept] = [await addGroup(shop), await addGroup(shop)];
  const { id } = await addPizza(shop, group, { optionGroupIds: [group.id, kept.id] });
  await must(shop.delete(`/option-groups/${group.id}`));
  expect((await must(shop.patch(`/menu/${id}`, {}))).optionGroupIds).toEqual([kept.id]);
});

test('option prices follow a renamed size, and other dishes keep theirs', async ({ shop }) => {
  const group = await addGroup(shop);
  const [pizza, calzone] = [
    await addPizza(shop, group),
    await addPizza(shop, group, { name: 'Calzone' }),
  ];
  async function rename({ id }, from, name) {
    await must(shop.patch(`/menu/${id}`, { sizes: [{ name, price: 1, formerNames: [from] }] }));
    return hamPrices(shop);
  }
  expect(await rename(pizza, 'Large', 'Big')).toEqual({ Large: 150, Big: 150 });
  expect(await rename(pizza, 'Big', 'Family')).toEqual({ Large: 150, Family: 150 });
  expect(await rename(pizza, 'Family', 'Small')).not.toHaveProperty('Small');
  expect(await rename(calzone, 'Large', 'XL')).toMatchObject({ XL: 150 });
});

test('sizes and options keep their written value in a new currency', async ({ shop }) => {
  const group = await addGroup(shop);
  await addPizza(shop, group);
  async function pricesIn(currency) {
    await must(shop.patch('', { currency }));
    const { items, optionGroups } = await menuOf(shop);
    const [ham] = optionGroups[0].options;
    return [items[0].sizes[1].price, ham.unitPrice, ham.pricesBySize.Large];
  }
  expect(await pricesIn('JPY')).toEqual([12, 1, 2]);
  await must(shop.patch(`/option-groups/${group.id}`, { name: 'Extras' }));
  expect(await pricesIn('EUR')).toEqual([1200, 100, 150]);
});

test.for([
  ['/option-groups', TOPPINGS],
  ['/zones', { name: 'Near', fee: 200, radiusKm: 2 }],
])('a new currency raises its notice for %s alone', async ([path, body], { shop }) => {
  await must(shop.post(path, body));
  await must(shop.patch('', { currency: 'JPY' }));
  expect((await must(shop.get('/notices'))).notices).toMatchObject([{ kind: 'check_prices' }]);
});
