import iconv from 'iconv-lite';
import { fixture } from '../tests/support/imports';
import { workbookOf } from '../tests/support/workbook';
import { column } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';

const pick = (page, name, content = fixture(name)) =>
  page
    .getByLabel('Drop a file')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** The rows in the file, and those to import, already here, skipped and left out. */
const expectRows = (page, counts) =>
  expect(page.getByRole('definition')).toHaveText(counts.map(String));

async function inspect(page, name) {
  await expectAccessible(page);
  await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
}

test('the preview accounts for every row, and its choices settle the problems', async ({
  openScreen,
  shop,
}) => {
  await shop.post('/imports', fixture('orders-week-1.csv'));
  const [page, board] = [await openScreen('settings/import'), await openScreen()];
  const rows = [
    'Catering in March',
    '',
    'Order,Customer,Item,Qty,Price,Date,Waiter',
    '1,Test One,Paella,2,11.50,2031-03-07 13:00,Jo',
    '2,Test Four,Soup,3,5.00,2031-03-14 14:00,Jo',
    '3,Test Five,Cake,1,24.00,2031-03-14,Jo',
    '4,Test Six,Korma,2,8.95,2019-08-03 20:25,Jo',
    'Total,,,8,,,',
  ];
  await pick(page, 'march.csv', rows.join('\n'));
  await expectRows(page, [8, 1, 1, 4, 2]);
  await expect(page.getByRole('list', { name: 'Skipped rows' })).toContainText('Row 8: a total.');
  await expect(page.getByText('Columns not read: Waiter')).toBeVisible();
  await expect(
    page.getByText('Row 5: order “2” is here already, with other content.'),
  ).toBeVisible();
  await expect(page.getByLabel('from an earlier day in the history')).toBeChecked();
  await inspect(page, 'choices');

  await page.getByLabel('What time of day').fill('13:30');
  await press(page, 'Use this time');
  await expectRows(page, [8, 2, 1, 4, 1]);
  await page.getByLabel('Import reused numbers').click();
  await expectRows(page, [8, 3, 1, 4, 0]);
  await expect(page.getByRole('row').filter({ hasText: 'Cake' })).toContainText('13:30');
  await page.getByRole('button', { name: 'Import 3' }).scrollIntoViewIfNeeded();
  await inspect(page, 'settled');

  await press(page, 'Import 3');
  await expect(page.getByText('march.csv: 3 imported, 1 already here')).toBeVisible();
  await expect(column(board, 'CONFIRMED')).toContainText('Cake');
  await expect(board.getByText('Korma')).toHaveCount(0);
});

test('which column names the order, and which letters a file has, are asked', async ({
  openScreen,
}) => {
  const page = await openScreen('settings/import');
  await pick(page, 'orders-two-ids.csv');
  await expect(page.getByText('Which is right?')).toBeVisible();
  await inspect(page, 'columns');
  await press(page, 'Read “Order Id” as Order');
  await expect(page.getByRole('row')).toHaveCount(3);

  await pick(page, 'borscht.csv', iconv.encode('order,item\nA,Борщ', 'windows-1251'));
  await press(page, 'Cyrillic');
  await expect(page.getByRole('row')).toContainText('Борщ');
});

test('another sheet can be chosen, and a stray cell and a limit are named', async ({
  openScreen,
}) => {
  const page = await openScreen('settings/import');
  const sheetOf = (dish) => [
    ['Order', 'Item'],
    ['A', dish],
  ];
  await pick(
    page,
    'spring.xlsx',
    workbookOf({ March: sheetOf('Pie'), April: sheetOf('Tart'), Notes: [['Call Jo']] }),
  );
  await expect(page.getByText('Sheets not read: April')).toBeVisible();
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('Notes');
  await press(page, 'Choose another sheet');
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('April');
  await expect(page.getByRole('row')).toContainText('Tart');

  await pick(page, 'orders-stray-cell.xlsx');
  await expect(page.getByText('outside the table (XFD1048576)')).toBeVisible();
  await pick(page, 'large.xlsx', 'PK\x03\x04'.padEnd(6 * 1024 ** 2));
  await expect(page.getByText('An .xlsx file can be at most 5 MB.')).toBeVisible();
});

test('a menu without headings shows the columns that were guessed', async ({ openScreen }) => {
  const page = await openScreen('settings/import');
  await page.getByRole('radio', { name: 'Menu' }).click();
  await pick(page, 'menu-no-headings.csv');
  await expect(page.getByText('The file has no headings.')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Price each' }).locator(':checked')).toHaveText(
    'Column B',
  );
  await inspect(page, 'guessed');
  await press(page, 'Import 3');
  await expect(page.getByText('3 imported')).toBeVisible();
});
