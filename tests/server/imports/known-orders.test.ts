import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { fixture, imported, previewed } from '../../support/imports';
import { test } from '../../support/server-test';

const HEADINGS = 'Order,Customer,Phone,Item,Qty,Price,Date,Notes';
const ROW = '1,Ana Ruiz,0612345678,Pie,1,5,2019-03-07 13:00,Ring';

test('a known number with other content is a problem by row, and can be imported as new, once', async ({
  shop,
}) => {
  const [first, second] = [fixture('orders-week-1.csv'), fixture('orders-week-2.csv')];
  await imported(shop, first);
  expect(await imported(shop, second)).toMatchObject({
    created: 0,
    duplicates: 0,
    questions: ['reused'],
    problems: [
      { row: 2, fault: 'reused', value: '1' },
      { row: 3, fault: 'reused', value: '2' },
    ],
  });
  expect((await imported(shop, second, 'reused=new')).created).toBe(2);
  for (const [file, query] of [
    [second, 'reused=new'],
    [second, ''],
    [first, 'reused=new'],
  ]) {
    expect(await imported(shop, file, query)).toMatchObject({
      created: 0,
      duplicates: 2,
      problems: [],
    });
  }
  expect((await must(shop.get('/orders'))).orders).toHaveLength(4);
});

test.for([
  ['Ana Ruiz', 'Bo Chen'],
  ['0612345678', '0699999999'],
  ['Pie', 'Tart'],
  [',1,5,', ',2,5,'],
  [',5,', ',6,'],
  ['03-07', '03-14'],
  ['Ring', 'Knock'],
])('%s changed to %s is other content', async ([before, after], { shop }) => {
  await imported(shop, `${HEADINGS}\n${ROW}`);
  expect((await previewed(shop, `${HEADINGS}\n${ROW.replace(before, after)}`)).questions).toEqual([
    'reused',
  ]);
});

test('a file that was sorted and saved again is the same content', async ({ shop }) => {
  await imported(shop, `${HEADINGS}\n${ROW}\n1,,,Tea,2,1.50,,`);
  const again = `${HEADINGS.replaceAll(',', ';')}\n1;ANA RUIZ;612345678;Tea;2;1,5 €;7 Mar 2019 1:00 PM;Ring\n1;;;Pie;1;5,00;;`;
  expect(await previewed(shop, again)).toMatchObject({ duplicates: 1, problems: [] });
});

test('an erased order is still known, and stays erased', async ({ shop }) => {
  const file = `${HEADINGS}\n${ROW}`;
  await imported(shop, file);
  const [order] = (await must(shop.get('/orders'))).orders;
  await must(shop.post(`/orders/${order.id}/erase-customer`, {}));
  expect((await imported(shop, file, 'reused=new')).duplicates).toBe(1);
  expect((await must(shop.get('/orders'))).orders).toMatchObject([{ customer: { name: null } }]);
});

test('a file that is sent twice at once is imported once', async ({ shop }) => {
  const file = ['order,item', ...Array.from({ length: 40 }, (_, n) => `${n},Soup`)].join('\n');
  const results = await Promise.all([1, 2, 3].map(() => imported(shop, file)));
  expect(results.reduce((sum, { created }) => sum + created, 0)).toBe(40);
  expect(results.flatMap(({ problems }) => problems)).toEqual([]);
});
