import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { fixture, previewed } from '../../support/imports';
import { test } from '../../support/server-test';

const refused = async (shop, file) => (await shop.post('/imports?dryRun=true', file)).body;

test('two columns that would group the rows differently are asked about', async ({ shop }) => {
  const file = fixture('orders-two-ids.csv');
  expect(await refused(shop, file)).toMatchObject({
    code: 'ambiguous_file',
    errors: [{ path: 'map' }],
    mapping: {
      alternatives: [
        { field: 'order', column: 0 },
        { field: 'order', column: 1 },
      ],
    },
  });
  expect(await previewed(shop, file, 'map=order:1')).toMatchObject({
    created: 3,
    ignoredColumns: ['Order #'],
  });
  expect(
    (await previewed(shop, 'Order,Order ID,Item\n7,901,Pie\n7,901,Tea\n8,902,Tea')).created,
  ).toBe(2);
});

test('two prices under one heading are asked about', async ({ shop }) => {
  const { mapping } = await refused(shop, 'Order,Item,Price (net),Price (gross)\n1,Pie,5,6');
  expect(mapping.alternatives.map(({ column }) => column)).toEqual([2, 3]);
});

test('line totals give the prices', async ({ shop }) => {
  expect((await previewed(shop, fixture('orders-line-totals.csv'))).orders).toMatchObject([
    { total: 3300, items: [{ unitPrice: 900 }, { unitPrice: 300 }] },
  ]);
});

test.for([
  ['a total that does not divide', 'Qty,Amount\nA,Pie,3,10.00', 1000],
  ['Spanish line totals', 'Cantidad,Importe\nA,Pie,2,"8,00"\nA,Tea,1,"2,00"', 1000],
  ['equal line totals, so named', 'Qty,Line total\nA,Pie,1,5\nA,Tea,1,5', 1000],
  ['equal line totals that match the prices', 'Price,Total\nA,Pie,5,5\nA,Tea,5,5', 1000],
  ['the order’s total on every row', 'Price,Total\nA,Pie,6,10\nA,Tea,2,10', 1000],
  ['the order’s total on its last row', 'Qty,Total\nA,Pie,1,\nA,Tea,1,10', 1000],
  ['both kinds of total', 'Line total,Total\nA,Pie,6,10\nA,Tea,2,10', 1000],
  ['priced options', 'Qty,Price,Options\nA,Pie,2,4,+ham 1.00', 1000],
])('%s is read', async ([, rest, total], { shop }) => {
  expect(await previewed(shop, `Order,Item,${rest}`)).toMatchObject({
    orders: [{ total }],
    problems: [],
  });
});

test('a total that could be the line’s or the order’s is asked about', async ({ shop }) => {
  const file = 'Order,Item,Total\nA,Pie,5\nA,Tea,5';
  expect((await refused(shop, file)).mapping.alternatives).toHaveLength(2);
  expect((await previewed(shop, file, 'map=line_total:2')).orders[0].total).toBe(1000);
  expect((await previewed(shop, file, 'map=order_total:2')).orders[0].total).toBe(500);
  expect((await refused(shop, 'Order,Item,Amount\nA,Pie,2')).detail).toContain('map=quantity:2');
});

test('every row and column is accounted for', async ({ shop }) => {
  await shop.post('/imports', 'Order,Item,Qty\nOld,Tea,1');
  const heading = 'Order,Item,Qty,Waiter,';
  const rows = [
    'March',
    '',
    heading,
    'A,Pie,1,Jo,',
    ',Tea,1,,vip',
    'A,Subtotal,2',
    '',
    '',
    'Old,Tea,1',
    heading,
  ];
  const file = [
    ...rows,
    'B,Pie,1',
    'B,Tea,many',
    ',,,,see over',
    'Total for March,,5',
    '',
    '',
  ].join('\n');
  const result = await previewed(shop, file);
  expect(result).toMatchObject({
    rows: { total: 14, imported: 2, duplicates: 1, skipped: 9, problems: 2 },
    problems: [{ row: 12 }],
    ignoredColumns: ['Waiter', 'E'],
  });
  expect(result.skipped.map(({ row, lastRow, reason }) => `${row}-${lastRow} ${reason}`)).toEqual([
    '1-1 title',
    '2-2 blank',
    '3-3 headings',
    '6-6 total',
    '7-8 blank',
    '10-10 headings',
    '13-13 outside',
    '14-14 total',
  ]);
});

test('an order file without headings loses no row when it is mapped by hand', async ({ shop }) => {
  expect((await previewed(shop, '7,Soup\n8,Pie', 'map=order:0,item:1')).created).toBe(2);
});

test('what a spreadsheet has spoilt is a problem, in any column that is read', async ({ shop }) => {
  const rows = [
    'A,#REF!,',
    'B,Pie,#¡VALOR!',
    '1.23457E+11,Pie,',
    'D,Pie,"3,46E+10"',
    'E,Pie,#####',
    'F,#1 Combo,',
  ];
  const { created, problems } = await previewed(shop, ['Order,Item,Phone', ...rows].join('\n'));
  expect([created, problems.map(({ row }) => row)]).toEqual([1, [2, 3, 4, 5, 6]]);
});

test.for([
  ['windows-1251', 'Борщ'],
  ['gbk', '宫保鸡丁'],
  ['macintosh', 'Jalapeño'],
  ['cp850', 'Café'],
])('a file in %s is asked about, not garbled', async ([encoding, name], { shop }) => {
  const file = iconv.encode(`order,item\nA,${name}`, encoding);
  expect((await refused(shop, file)).errors).toMatchObject([{ path: 'encoding' }]);
  expect((await previewed(shop, file, `encoding=${encoding}`)).orders[0].items[0].name).toBe(name);
});
