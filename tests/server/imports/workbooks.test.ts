import { expect } from 'vitest';
import { fixture, previewed } from '../../support/imports';
import { test } from '../../support/server-test';
import { formatted, workbookOf, zipOf } from '../../support/workbook';

test('a stray far cell is named, and the order is read', async ({ shop }) => {
  expect(await previewed(shop, fixture('orders-stray-cell.xlsx'))).toMatchObject({
    created: 1,
    ignoredColumns: ['XFD'],
    skipped: [
      { row: 1 },
      { row: 3, lastRow: 1_048_575, reason: 'blank' },
      { reason: 'outside', cell: 'XFD1048576' },
    ],
  });
});

test('a failed formula, or one that was never worked out, is a problem in its row', async ({
  shop,
}) => {
  expect(await previewed(shop, fixture('orders-formula-error.xlsx'))).toMatchObject({
    created: 0,
    problems: [{ row: 3, column: 'Price', value: '#N/A' }],
  });
  const Orders = [
    ['Order', 'Item', 'Price'],
    ['A', 'Pie', { xml: '<c><f>1+1</f></c>' }],
    ['B', 'Pie', { xml: '<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>' }],
  ];
  expect(await previewed(shop, workbookOf({ Orders }))).toMatchObject({
    problems: [{ row: 2 }],
    orders: [{ total: 30 }],
  });
});

test('the sheet with the orders is read, the others are named, and one can be chosen', async ({
  shop,
}) => {
  expect(await previewed(shop, fixture('orders-on-second-sheet.xlsx'))).toMatchObject({
    orders: [{ externalId: 'F1' }],
    sheet: 'Orders',
    ignoredSheets: ['Notes'],
  });
  const headings = ['Order', 'Item'];
  const file = workbookOf({
    Template: [headings],
    March: [headings, ['M', 'Pie']],
    April: [headings, ['A', 'Pie']],
    Empty: [],
  });
  expect(await previewed(shop, file)).toMatchObject({
    sheet: 'March',
    ignoredSheets: ['Template', 'April'],
  });
  expect((await previewed(shop, file, 'sheet=April')).orders).toMatchObject([{ externalId: 'A' }]);
  expect((await shop.post('/imports?sheet=May', file)).body.errors).toMatchObject([
    { path: 'sheet' },
  ]);
});

test.for([
  [false, 47_921],
  [true, 46_459],
])('cells are read as they are shown (dates from 1904: %s)', async ([is1904, day], { shop }) => {
  const Orders = [
    ['Order', 'Item', 'Price', 'Date', 'Time'],
    [
      formatted(7, 1),
      { xml: '<c t="s"><v>0</v></c>' },
      formatted(9.5, 2),
      formatted(day, 3),
      formatted(0.7708333333333334, 4),
    ],
  ];
  const formats = ['000', '[Red]0.00 &quot;dh&quot;', 'dd/mm/yyyy', 'h:mm AM/PM'];
  const strings = ['<r><t>寿</t></r><r><t>司 &amp; tea</t></r><rPh><t>スシ</t></rPh>'];
  expect(
    (await previewed(shop, workbookOf({ Orders }, { formats, strings, is1904 }))).orders,
  ).toMatchObject([
    {
      externalId: '007',
      items: [{ name: '寿司 & tea' }],
      total: 950,
      promisedAt: '2031-03-14T17:30:00.000Z',
    },
  ]);
});

test.for([
  ['another kind of archive', zipOf({ 'content.xml': '<office/>' })],
  ['broken XML', workbookOf({ Orders: '<row><c>' })],
  ['half of a file', fixture('orders-formula-error.xlsx').subarray(0, 800)],
])('%s is refused', async ([, file], { shop }) => {
  expect((await shop.post('/imports', file)).body.code).toBe('unreadable_file');
});
