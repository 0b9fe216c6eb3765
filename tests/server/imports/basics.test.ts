import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { test } from '../../support/server-test';
import { connect, shopifyOrder } from '../../support/vendors';

const CLEAN = readFileSync('tests/fixtures/orders.csv', 'utf8');
const HEADINGS = 'order,item,quantity,unit_price,promised_at';
const preview = (shop, file, options = '') => shop.post(`/imports?dryRun=true${options}`, file);

const EUROPEAN = `Catering, March;;\r\n\r\n ORDER ;Customer;Phone;Address;Promised At;Item;Quantity;Unit Price (€);Notes\r
C-1;José Peña;555 0100;5 High Street, Flat 2;21.03.2036 19:40;Crêpe;2;9,50 €;Ring twice\r
;;;;;;;;\r
;;;;;Paella;1,0;1.250,00 €;\r
C-2;Mei Lin;555 0101;;4.3.2036 13:00;Soup;3;4 €;\r\n`;

test('rows with the same order form one, and importing twice makes no copies', async ({ shop }) => {
  expect((await must(preview(shop, CLEAN))).created).toBe(2);
  expect((await must(shop.get('/board'))).orders).toEqual([]);
  expect(await must(shop.post('/imports', CLEAN))).toMatchObject({
    created: 2,
    duplicates: 0,
    problems: [],
  });
  expect(await must(shop.post('/imports', CLEAN))).toMatchObject({ created: 0, duplicates: 2 });
  expect((await must(shop.get('/orders?q=jose'))).orders).toMatchObject([
    {
      externalId: 'C-1',
      promisedAt: '2036-03-21T18:40:00.000Z',
      notes: 'Ring twice',
      items: [{ name: 'Crêpe', quantity: 2 }, { name: 'Paella' }],
      total: 126_900,
    },
  ]);
});

test.for([
  ['UTF-8 with a BOM', `\uFEFF${CLEAN}`],
  ['UTF-16 with tabs', iconv.encode(EUROPEAN.replaceAll(';', '\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 without a BOM', iconv.encode(CLEAN, 'utf-16be')],
  ['Windows-1252 with a title, semicolons and euros', iconv.encode(EUROPEAN, 'windows-1252')],
  ['an .xlsx file', readFileSync('tests/fixtures/orders.xlsx')],
])('%s gives the same as the clean file', async ([, file], { shop }) => {
  const [{ orders, problems }, clean] = [
    await must(preview(shop, file)),
    await must(preview(shop, CLEAN)),
  ];
  expect({ orders, problems }).toEqual({ orders: clean.orders, problems: [] });
});

test('an ambiguous date or amount is asked about, and the answer is used', async ({ shop }) => {
  const file = `${HEADINGS}\nA,Soup,1,1.250,03/04/2036 12:00`;
  expect(await preview(shop, file)).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining('row 2'), errors: [{ path: 'dateOrder' }] },
  });
  expect((await preview(shop, file, '&dateOrder=mdy')).body.errors[0].path).toBe('decimal');
  expect((await must(preview(shop, file, '&dateOrder=mdy&decimal=comma'))).orders).toMatchObject([
    { promisedAt: '2036-03-04T11:00:00.000Z', total: 125_000 },
  ]);
});

test('each problem names its row, and its order is left out whole', async ({ shop }) => {
  const rows = [
    'A,Soup,1,5,',
    'A,Bread,two,1,',
    '',
    'B,,1,5,',
    'C,Soup,1,5,2036-03-01',
    'D,Soup,1,9,50,x',
    'E,Soup,1,5,',
    'F,Soup,1,-5,',
  ];
  const { created, problems } = await must(shop.post('/imports', [HEADINGS, ...rows].join('\n')));
  expect([created, [...new Set(problems.map(({ row }) => row))]]).toEqual([1, [3, 5, 6, 7, 9]]);
});

test.for([
  ['', 'unreadable_file'],
  ['PK\x03\x04broken', 'unreadable_file'],
  [`${HEADINGS}\nA,"Soup,1`, 'unreadable_file'],
  ['order,item\nA,"Soup\nB,Pie\nC,"Tea"\nD,Tea', 'unreadable_file'],
  ['a,b\n1,2', 'missing_columns'],
])('%j is refused as %s', async ([file, code], { shop }) => {
  expect(await preview(shop, file)).toMatchObject({ status: 422, body: { code } });
});

test('quotes that are text stay text', async ({ shop }) => {
  const file = 'order,item,notes\nA,12" pizza,\nB,Cake,"""Happy day""\nin blue, please"';
  expect((await must(preview(shop, file))).orders).toMatchObject([
    { items: [{ name: '12" pizza' }] },
    { notes: '"Happy day"\nin blue, please' },
  ]);
});

test('a row of totals is no dish, and another currency is no price', async ({ shop }) => {
  const file = `${HEADINGS}\nA,Pie,1,9.50 USD,\nB,Soup,2,5 EUR,\n,Total,3,10,`;
  expect(await must(preview(shop, file))).toMatchObject({
    orders: [{ externalId: 'B', total: 1000 }],
    problems: [{ row: 2 }],
    skipped: [{ reason: 'headings' }, { row: 4, reason: 'total' }],
  });
});

test('orders that arrive together keep the order of their file', async ({ shop }) => {
  const names = [...'ABCDEFGH'];
  await must(
    shop.post('/imports', ['order,item', ...names.map((name) => `${name},Soup`)].join('\n')),
  );
  const { orders } = await must(shop.get('/orders'));
  expect(orders.map(({ externalId }) => externalId)).toEqual(names.reverse());
});

test('a stray byte in a UTF-8 file is one problem, and spoils no other accent', async ({
  shop,
}) => {
  const file = Buffer.concat([Buffer.from('order,item\nA,Crêpe señor\nB,Caf'), Buffer.of(0xe9)]);
  expect(await must(preview(shop, file))).toMatchObject({
    orders: [{ items: [{ name: 'Crêpe señor' }] }],
    problems: [{ row: 3 }],
  });
});

test('columns with other names are mapped by hand', async ({ shop }) => {
  expect(
    (await must(preview(shop, 'ref;what\n7;Soup', '&map=order:0,item:1'))).orders,
  ).toMatchObject([{ externalId: '7', items: [{ name: 'Soup', quantity: 1 }] }]);
});

test('Shopify’s export sends finished orders to the history, and knows those that came by webhook', async ({
  shop,
}) => {
  await (await connect(shop, 'shopify')).send('orders/create', shopifyOrder());
  const file = `Name,Fulfillment Status,Currency,Total,Created at,Lineitem quantity,Lineitem name,Lineitem price,Shipping Address1,Shipping Zip,Id
#1,unfulfilled,EUR,12.00,2025-10-07 09:50:26 +0200,1,Pizza,9.00,5 High Street,'01234,11
#1,,,,,1,Cola,3.00,,,
#2,fulfilled,EUR,9.00,${new Date().toISOString()},1,Pizza,9.00,,,12
#1042,unfulfilled,EUR,19.00,2026-03-01 19:00:00 +0100,2,Pizza,9.50,,,9007199254740993`;
  expect(await must(shop.post('/imports', file))).toMatchObject({
    created: 2,
    duplicates: 1,
    problems: [],
  });
  const { orders } = await must(shop.get('/board'));
  expect(orders.map(({ displayNumber }) => displayNumber).sort()).toEqual(['1', '1042']);
  expect(orders.find(({ total }) => total === 1200)).toMatchObject({
    placedAt: '2025-10-07T07:50:26.000Z',
    address: { text: '5 High Street, 01234' },
    items: [{}, {}],
  });
  expect((await must(shop.get('/orders?status=DELIVERED'))).orders).toHaveLength(1);
});

test('a move gets through while a long import runs', async ({ shop }) => {
  const order = await shop.order();
  const stream = await shop.follow('/events?after=1');
  const importing = shop.post(
    '/imports',
    [HEADINGS, ...Array.from({ length: 300 }, (_, n) => `N${n},Soup,1,5,`)].join('\n'),
  );
  await expect.poll(() => stream.of('order').length).toBeGreaterThan(0);
  const moved = await shop.advance(order, 'CONFIRMED');
  expect((await must(importing)).created).toBe(300);
  expect(moved.seq).toBeLessThan(302);
  await stream.close();
});

test('a menu is imported once, with its options', async ({ shop }) => {
  const file =
    'Plato;Precio;Puesto;Opciones\nHamburguesa;9,50;Plancha;sin cebolla, +queso 1,00\nhamburguesa;9,5;;';
  expect(await must(shop.post('/menu-imports', file))).toMatchObject({ created: 1, duplicates: 1 });
  expect((await must(shop.get('/menu'))).items).toMatchObject([
    {
      price: 950,
      station: 'Plancha',
      modifiers: [{ kind: 'REMOVE' }, { kind: 'ADD', unitPrice: 100 }],
    },
  ]);
});
