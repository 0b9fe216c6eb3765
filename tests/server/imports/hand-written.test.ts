import { expect } from 'vitest';
import { imported, importedMenu, previewed } from '../../support/imports';
import { test } from '../../support/server-test';

test('an apostrophe is a decimal mark before one or two digits, and another currency’s sign is a problem', async ({
  shop,
}) => {
  const menu = "Plato;Precio\nFlan;4'50\nJamón;12’5 €\nBoda;1'250.00\nPie;£5.00\nDog;¥500";
  expect(await importedMenu(shop, menu)).toMatchObject({
    items: [{ price: 450 }, { price: 1250 }, { price: 125_000 }],
    problems: [{ row: 5 }, { row: 6 }],
  });
});

test.for([
  'Total pedido',
  'Total diciembre',
  'Daily total',
  'Base imponible',
  'IVA 10%',
  'Total a pagar',
])('"%s" under an order is no dish', async (label, { shop }) => {
  const { orders, skipped } = await previewed(
    shop,
    `Pedido;Plato;Precio\n1;Total Recall burger;5\n;${label};5`,
  );
  expect([orders, skipped.at(-1)]).toMatchObject([[{ total: 500 }], { row: 3, reason: 'total' }]);
});

test('ditto marks repeat the row above', async ({ shop }) => {
  const file = 'Order,Customer,Item\nD1,Ana,Pizza\n"""","""",Cola\nD2,Bob,Soup\n〃,idem,Tea';
  expect((await previewed(shop, file)).orders).toMatchObject([
    { customer: { name: 'Ana' }, items: [{ name: 'Pizza' }, { name: 'Cola' }] },
    { customer: { name: 'Bob' }, items: [{ name: 'Soup' }, { name: 'Tea' }] },
  ]);
});

test('a time without am or pm is a problem among times that have one', async ({ shop }) => {
  const file = (other) => `Ticket,Item,Date,Time\n1,Pie,2036-03-01,7:30\n2,Pie,2036-03-01,${other}`;
  expect((await previewed(shop, file('8:00 pm'))).problems).toMatchObject([
    { row: 2, value: '7:30' },
  ]);
  expect((await previewed(shop, file('20:00'))).problems).toEqual([]);
});

test.for(['-', 'N/A', 'Recoge en local', 'Pick-up'])(
  'the address "%s" is a collection',
  async (address, { shop }) => {
    expect((await previewed(shop, `Order,Item,Address\n1,Pie,${address}`)).orders).toMatchObject([
      { type: 'COLLECTION' },
    ]);
  },
);

test('an order that is here, but cancelled in the file, is a problem and never a copy', async ({
  shop,
}) => {
  await imported(shop, 'Order,Item,Price\n77,Pizza,10');
  expect(
    await imported(shop, 'Order,Item,Price,Status\n77,Pizza,10,Cancelled', 'reused=new'),
  ).toMatchObject({
    created: 0,
    problems: [{ row: 2, fault: 'cancelled_in_file' }],
  });
});
