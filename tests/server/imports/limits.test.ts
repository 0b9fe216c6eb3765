import { expect, onTestFinished } from 'vitest';
import { MAX_IMPORT_DISHES, MAX_IMPORT_ROWS, MAX_XLSX_UNPACKED_BYTES } from '@/lib/api/limits';
import { FileReaders } from '@/lib/server/features/imports/file-readers';
import { previewed } from '../../support/imports';
import { test } from '../../support/server-test';
import { workbookOf } from '../../support/workbook';

const ordersFile = (count) =>
  ['order,item', ...Array.from({ length: count }, (_, n) => `${n},Soup`)].join('\n');

function limitReaders(app, limits) {
  const usual = app.fileReaders;
  app.fileReaders = new FileReaders(app.packageRoot, limits);
  onTestFinished(() => (app.fileReaders = usual));
}

async function limitHitBy(shop, file, route = '/imports') {
  const { status, body } = await shop.post(`${route}?dryRun=true`, file);
  return status === 413 ? body.errors[0].path : status;
}

test('a file that needs too much memory is refused, and the next is read', async ({
  shop,
  app,
}) => {
  limitReaders(app, { heapMb: 32, atOnce: 1 });
  expect(await limitHitBy(shop, ordersFile(600_000))).toBe('memory');
  expect((await previewed(shop, ordersFile(2))).created).toBe(2);
});

test('a file that takes too long is refused', async ({ shop, app }) => {
  limitReaders(app, { workMs: 1 });
  expect(await limitHitBy(shop, ordersFile(2))).toBe('time');
});

test('too many rows, dishes or unpacked bytes are refused by name', async ({ shop }) => {
  const far = `<row><c t="str"><v>order</v></c><c t="str"><v>item</v></c></row><row r="${MAX_IMPORT_ROWS + 1}"><c><v>1</v></c></row>`;
  expect(await limitHitBy(shop, workbookOf({ far }))).toBe('rows');
  expect(
    await limitHitBy(shop, `item,price${'\nPie,1'.repeat(MAX_IMPORT_DISHES + 1)}`, '/menu-imports'),
  ).toBe('dishes');
  expect(await limitHitBy(shop, workbookOf({ padded: ' '.repeat(MAX_XLSX_UNPACKED_BYTES) }))).toBe(
    'unpacked',
  );
  const repeated = [['order', 'item'], ...Array(2000).fill([1, { xml: '<c t="s"><v>0</v></c>' }])];
  expect(
    await limitHitBy(shop, workbookOf({ repeated }, { strings: [`<t>${'a'.repeat(30_000)}</t>`] })),
  ).toBe('unpacked');
});

test('an endless row is refused', async ({ shop }) => {
  const { body } = await shop.post('/imports', `order,item\nA,Pie${','.repeat(2 * 1024 ** 2)}`);
  expect(body.detail).toContain('a row is longer than 1 MB');
});

test('the first thousand problems are listed, and all are counted', async ({ shop }) => {
  const { problems, problemCount } = await previewed(shop, ordersFile(2500).replaceAll('Soup', ''));
  expect([problemCount, problems.length, problems.at(-1).row]).toEqual([2500, 1000, 1001]);
});

test('progress comes before the result', async ({ shop }) => {
  const response = await shop.open('POST', '/imports?dryRun=true&progress=true', ordersFile(3000));
  const lines = (await response.text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines[0]).toMatchObject({ stage: 'reading', done: 0 });
  expect(lines.at(-1).result.created).toBe(3000);
});

test('a file waits for its turn only so long, and a preview that is left gives its turn up', async ({
  shop,
  app,
}) => {
  limitReaders(app, { atOnce: 1, queueMs: 20 });
  const response = await shop.open(
    'POST',
    '/imports?dryRun=true&progress=true',
    ordersFile(1_900_000),
  );
  const lines = response.body.getReader();
  await lines.read();
  expect(await limitHitBy(shop, ordersFile(1))).toBe(429);
  await lines.cancel();
  await expect.poll(() => limitHitBy(shop, ordersFile(1))).toBe(200);
});
