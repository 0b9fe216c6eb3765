import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { imported, previewed } from '../../support/imports';
import { test } from '../../support/server-test';
import { EXAMPLE_ORDER, openShop } from '../../support/shop';
import { workbookOf } from '../../support/workbook';

const RELEASED_COLUMNS =
  'order,number,external_id,business_day,placed_at,promised_at,status,type,partner,customer,phone,address,rider,item,quantity,unit_price,modifiers,line_notes,line_total,order_total,currency,payment,notes,cancel_reason'.split(
    ',',
  );

const AWKWARD = {
  type: 'DINE_IN',
  table: '4',
  priority: 'HIGH',
  // The second time that night that the clocks show 02:30.
  placedAt: '2025-10-26T01:30:12.345Z',
  notes: '=1+1\n"quoted"; more',
  total: 1999,
  amountPaid: 500,
  paymentLabel: '=Bizum',
  isDayOnly: true,
  unusedDate: 'For: Friday',
  items: [
    {
      name: "'80s burger",
      sku: 'B-1',
      quantity: 3,
      unitPrice: 125_000,
      modifiers: [{ name: 'NO salt, 1.50', unitPrice: -50 }],
    },
    { name: 'Total', quantity: 1, notes: '-ice' },
  ],
};

async function fill(shop) {
  await shop.order('DELIVERED', EXAMPLE_ORDER);
  await shop.order('CANCELLED', { currency: 'JPY', type: 'COLLECTION' });
  await shop.order('PREPARING', AWKWARD);
  await shop.order('CONFIRMED', { promisedAt: '2036-03-01T00:00:00+01:00' });
  for (const name of ['One sender', 'Another sender']) {
    const sender = await shop.key('intake');
    await must(
      sender.post('/orders', { ...EXAMPLE_ORDER, externalId: 'shared', customer: { name } }),
    );
  }
}

const exportOf = async (shop, query = '') => (await shop.get(`/exports/orders.csv?${query}`)).bytes;
const cellsOf = (bytes) => parse(bytes, { bom: true });

const KEPT =
  'displayNumber source status type priority partnerName customer address table notes allergyNote courierName placedAt promisedAt prepMinutes charges payment currency total amountDue paymentLabel isDayOnly unusedDate'.split(
    ' ',
  );

async function contentsOf(shop) {
  return (await must(shop.get('/orders'))).orders.map((order) => ({
    ...Object.fromEntries(KEPT.map((name) => [name, order[name]])),
    isScheduled: order.releaseAt !== null,
    items: order.items.map((line) => ({ ...line, id: null })),
  }));
}

const asNumberIfOne = (cell) => (/^\d+(?:\.\d+)?$/.test(cell) ? Number(cell) : cell);

test.for([
  ['as it is', (shop) => exportOf(shop)],
  ['with decimal commas', (shop) => exportOf(shop, 'decimal=comma')],
  [
    'saved as .xlsx',
    async (shop) =>
      workbookOf({ Orders: cellsOf(await exportOf(shop)).map((row) => row.map(asNumberIfOne)) }),
  ],
])(
  'our export, %s, imports to the same orders in another zone and currency',
  async ([, save], { shop, owner }) => {
    await fill(shop);
    const file = await save(shop);
    const copy = await openShop(owner, { timeZone: 'America/Lima', currency: 'PEN' });
    expect(await imported(copy, file)).toMatchObject({
      created: 6,
      problems: [],
      ignoredColumns: ['business_day', 'line_total'],
    });
    expect(await contentsOf(copy)).toEqual(await contentsOf(shop));
    for (const place of [shop, copy]) {
      expect(await imported(place, file)).toMatchObject({
        created: 0,
        duplicates: 6,
        problems: [],
      });
    }
  },
);

test('the export of 0.1.0 keeps its columns, and gives its options and totals', async ({
  shop,
  owner,
}) => {
  await shop.order('DELIVERED', EXAMPLE_ORDER);
  const rows = cellsOf(await exportOf(shop)).map((row) => row.slice(0, RELEASED_COLUMNS.length));
  expect(rows[0]).toEqual(RELEASED_COLUMNS);
  expect((await previewed(await openShop(owner), stringify(rows))).orders).toMatchObject([
    {
      total: 2050,
      items: [
        {
          modifiers: [
            { kind: 'ADD', name: 'Cheese' },
            { kind: 'REMOVE', name: 'Onion' },
          ],
        },
      ],
    },
  ]);
  expect((await previewed(shop, stringify(rows))).duplicates).toBe(1);
});

test('what someone changes in an export counts, and is not taken for the order that is here', async ({
  shop,
  owner,
}) => {
  await shop.order('RECEIVED', EXAMPLE_ORDER);
  const file = String(await exportOf(shop))
    .replace('2026-03-01 19:40', '2026-03-01 20:40')
    .replace('NO Onion', 'NO Salt');
  expect((await previewed(await openShop(owner), file)).orders).toMatchObject([
    {
      promisedAt: '2026-03-01T19:40:00.000Z',
      items: [{ modifiers: [{ unitPrice: 100 }, { name: 'Salt' }] }],
    },
  ]);
  expect((await previewed(shop, file)).problems).toMatchObject([{ row: 2, fault: 'reused' }]);
});

test('erasure reaches the kept reply to an import of an export', async ({ shop }) => {
  const order = await shop.order('DELIVERED', {
    customer: { name: 'Ana Ruiz', phone: '612345678' },
  });
  const file = await exportOf(shop);
  const send = () => must(shop.post('/imports', file, { 'Idempotency-Key': 'export' }));
  expect(JSON.stringify(await send())).toContain('Ana Ruiz');
  await must(shop.post(`/orders/${order.id}/erase-customer`, {}));
  expect(JSON.stringify(await send())).not.toContain('Ana Ruiz');
});
