import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { fixture, importedMenu } from '../../support/imports';
import { test } from '../../support/server-test';

const pricesOf = ({ items }) => items.map(({ name, price }) => `${name} ${price}`);

test.for([
  ['as it is', fixture('menu-no-headings.csv'), { item: 0, unit_price: 1 }],
  [
    'under a title, with semicolons',
    'Our menu\n\nMargherita;8,00\nDiavola;9,00\nCola;2,00',
    { item: 0, unit_price: 1 },
  ],
  [
    'numbered and in sections',
    '1,Pizza,Margherita,€8\n2,Pizza,Diavola,€9\n3,Drinks,Cola,€2',
    { item: 2, unit_price: 3 },
  ],
])('a menu without headings, %s, shows the guessed columns', async ([, file, fields], { shop }) => {
  const result = await importedMenu(shop, file);
  expect(pricesOf(result)).toEqual(['Margherita 800', 'Diavola 900', 'Cola 200']);
  expect(result).toMatchObject({ created: 3, mapping: { isGuessed: true, fields } });
});

test.for(['Total', 'TOTAL:', 'Grand total', 'Total (2 dishes)', 'Suma'])(
  'a row called %s is no dish',
  async (label, { shop }) => {
    const result = await importedMenu(
      shop,
      String(fixture('menu-with-total-row.csv')).replace('Total', label),
    );
    expect(pricesOf(result)).toEqual(['Margherita 800', 'Diavola 900']);
    expect(result.skipped).toContainEqual({ row: 4, lastRow: 4, reason: 'total' });
  },
);

test('a dish may have "total" in its name', async ({ shop }) => {
  expect((await importedMenu(shop, 'Item,Price\nTotal Knockout Burger,9')).created).toBe(1);
});

test.for([
  [fixture('menu-sizes-in-rows.csv'), ['Margherita: Small 800,Large 1200', 'Cola: 200']],
  [
    fixture('menu-sizes-in-columns.csv'),
    ['Margherita: Small 800,Medium 1000,Large 1200', 'Diavola: Small 900,Medium 1150'],
  ],
  ['Item,Size,Price\nPie,S,8\n,L,9', ['Pie: S 800,L 900']],
  [
    'Item,Price,Price (Small),Large price\nPie,,8,9\nTea,2,-,',
    ['Pie: Small 800,Large 900', 'Tea: 200'],
  ],
])('sizes are read from rows or columns (%#)', async ([file, dishes], { shop }) => {
  const { items, ignoredColumns } = await importedMenu(shop, file);
  const pricesIn = ({ sizes, price }) =>
    sizes?.map((size) => `${size.name} ${size.price}`) ?? price;
  expect(items.map((dish) => `${dish.name}: ${pricesIn(dish)}`)).toEqual(dishes);
  expect(ignoredColumns).toEqual([]);
  expect(await importedMenu(shop, file)).toMatchObject({ duplicates: dishes.length, problems: [] });
});

test('a dish with an unreadable size is left out whole', async ({ shop }) => {
  expect(await importedMenu(shop, 'Item,Size,Price\nPie,S,8\nPie,L,ask')).toMatchObject({
    created: 0,
    problems: [{ row: 3, fault: 'unreadable' }],
  });
});

test('a dish with no price in any size is blamed on a column that the file has', async ({
  shop,
}) => {
  const { problems } = await importedMenu(shop, 'Item,Small,Large\nPie,,');
  expect(problems).toMatchObject([{ fault: 'missing', column: 'Small' }]);
});

test('a known dish at another price is a problem, and keeps its price', async ({ shop }) => {
  await shop.menu({ name: 'Pie', price: 500, station: 'Oven' }, { name: 'Tea', price: 200 });
  expect(await importedMenu(shop, 'Item,Price\nPie,5\nTea,3')).toMatchObject({
    duplicates: 1,
    problems: [{ row: 3 }],
  });
  expect(pricesOf(await must(shop.get('/menu')))).toEqual(['Pie 500', 'Tea 200']);
});
