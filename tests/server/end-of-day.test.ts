import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect } from 'vitest';
import { parseAmount } from '@/lib/domain/money';
import { pastOrder } from '@/lib/server/features/sample/past-orders';
import { seededRandom } from '@/lib/server/features/sample/random';
import { must } from '../support/api-client';
import { dayOf, deliverForCash, giveFloat } from '../support/cash';
import { test } from '../support/server-test';
import { openShop } from '../support/shop';
import { connect, wooOrder } from '../support/vendors';

const pizza = (unitPrice, method, more) => ({
  items: [{ name: 'Pizza', quantity: 1, unitPrice }],
  payment: { method },
  ...more,
});
const sum = (things, name = 'amount') => things.reduce((total, thing) => total + thing[name], 0);

test('the figures match a small evening worked out independently', async ({ shop, clock }) => {
  clock.set('2026-03-06T19:00:00Z');
  const marco = await shop.rider('Marco');
  await giveFloat(shop, marco, 2000);
  await deliverForCash(shop, marco, 2000, {
    source: 'staff',
    tip: 300,
    amountPaid: 1000,
    charges: [
      { label: 'Delivery', kind: 'fee', amount: 250 },
      { label: 'Regular', kind: 'discount', amount: 0, percent: 10 },
      { label: 'Sales tax', kind: 'tax', amount: 0, percent: 8 },
    ],
  });
  await shop.order(
    'DELIVERED',
    pizza(1100, 'CASH', { type: 'COLLECTION', includedTaxPercent: 10, tip: 50 }),
  );
  await shop.order('DELIVERED', pizza(1500, 'CASH', { partnerName: 'Glovo', total: 1400 }));
  await shop.order('DELIVERED', pizza(900, 'CARD'));
  await shop.order('DELIVERED', pizza(800, null));
  await shop.order('CANCELLED', pizza(700, 'PREPAID'));
  await shop.order('CANCELLED', pizza(650, 'CASH', { amountPaid: 100 }));
  await shop.order('PREPARING', pizza(600, 'CASH'));
  const { id, version } = await shop.order('RECEIVED', pizza(1000, 'PREPAID'));
  await must(shop.patch(`/orders/${id}`, { version, items: pizza(600).items }));

  expect(await dayOf(shop)).toMatchObject({
    sales: {
      ...{ orders: 7, dishes: 7500, discounts: -200, adjustments: -100 },
      ...{ revenue: 7614, tips: 350, total: 7964 },
      fees: [{ label: 'Delivery', amount: 250 }],
      taxes: [
        { isIncluded: false, percent: 8, amount: 164 },
        { isIncluded: true, percent: 10, amount: 100 },
      ],
      payments: [
        { paidBy: 'prepaid', orders: 2, amount: 1600 },
        { paidBy: 'card', amount: 900 },
        { paidBy: 'riderCash', amount: 1514 },
        { paidBy: 'counterCash', amount: 1150 },
        { paidBy: 'courierCash', amount: 1400 },
        { paidBy: 'unknown', amount: 800 },
        { paidBy: 'uncollected', amount: 600 },
      ],
      channels: [
        { source: 'api', orders: 5, amount: 4000 },
        { source: 'staff', amount: 2214 },
        { partnerName: 'Glovo', amount: 1400 },
      ],
      tipsByRider: [
        { riderName: 'Marco', amount: 300 },
        { riderName: null, amount: 50 },
      ],
      refunds: [
        { displayNumber: '6', kind: 'cancelled', amount: 700 },
        { displayNumber: '7', kind: 'cancelled', amount: 100 },
        { displayNumber: '9', kind: 'reduced', amount: 400 },
      ],
      cancellations: [
        { reason: 'Sold out', amount: 700 },
        { reason: 'Sold out', amount: 650 },
      ],
    },
    openOrders: [
      { displayNumber: '8', status: 'PREPARING', amountDue: 600 },
      { displayNumber: '9', amountDue: 0 },
    ],
    holdings: [{ riderName: 'Marco', float: 2000, expected: 3514 }],
  });
});

test('a shop’s shipping, discount, tax and refund are each told apart', async ({ shop }) => {
  const woo = await connect(shop, 'woocommerce');
  const order = wooOrder({
    shipping_lines: [{ method_title: 'Flat rate', total: '3.00' }],
    discount_total: '1.00',
    total_tax: '2.00',
    refunds: [{ reason: 'Cold', total: '-4.00' }],
  });
  await must(woo.send('order.created', order));
  const [{ businessDay }] = (await must(shop.get('/orders'))).orders;
  expect((await dayOf(shop, businessDay)).sales).toMatchObject({
    fees: [{ label: 'Flat rate', amount: 300 }],
    discounts: -100,
    taxes: [{ isIncluded: false, percent: null, amount: 200 }],
    refunded: -400,
    refunds: [{ kind: 'refunded', amount: 400 }],
  });
});

test('a day of more orders than are read at once is whole', async ({ shop, app }) => {
  const location = await app.db.location.findUnique({ where: { id: shop.location.id } });
  const [random, at] = [seededRandom(1), new Date('2026-03-06T19:00:00Z')];
  const riders = [await shop.rider()];
  const data = Array.from({ length: 450 }, (_, n) => pastOrder(location, at, n, riders, random));
  await app.db.order.createMany({ data });
  const { sales } = await dayOf(shop, '2026-03-06');
  const summary = await must(shop.get('/reports/summary?from=2026-03-06&to=2026-03-06'));
  expect([sales.orders + sales.cancellations.length, sales.revenue]).toEqual([
    450,
    summary.revenue,
  ]);
});

test('a day that does not exist is refused', async ({ shop }) => {
  expect((await shop.get('/reports/day?day=2026-02-30')).body.code).toBe('invalid');
});

const DAYS = ['2026-03-28', '2026-03-29'];
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const anOrder = fc.record({
  status: fc.constantFrom('RECEIVED', 'READY', 'DELIVERED', 'DELIVERED', 'DELIVERED', 'CANCELLED'),
  carrier: fc.nat(2),
  fields: fc.record({
    // The clocks change in this night, and the business day at 02:00 UTC.
    placedAt: fc.constantFrom(
      '2026-03-28T19:00:00Z',
      '2026-03-29T01:59:00Z',
      '2026-03-29T02:00:00Z',
    ),
    currency: fc.constantFrom('EUR', 'EUR', 'EUR', 'JPY', 'KWD'),
    type: fc.constantFrom('DELIVERY', 'DELIVERY', 'COLLECTION'),
    partnerName: maybe(fc.constantFrom('Glovo', 'Web')),
    items: fc.array(
      fc.record({
        name: fc.constant('Pizza'),
        quantity: fc.integer({ min: 1, max: 3 }),
        unitPrice: fc.nat(2000),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    charges: fc.subarray([
      { label: 'Delivery', kind: 'fee', amount: 250 },
      { label: 'Bag', amount: 10 },
      { label: 'Voucher', amount: -3000 },
      { label: 'Refund', amount: -150 },
      { label: 'Regular', kind: 'discount', amount: 0, percent: 15 },
      { label: 'Sales tax', kind: 'tax', amount: 0, percent: 8.875 },
    ]),
    payment: fc.record({ method: fc.constantFrom('CASH', 'CASH', 'CARD', 'PREPAID', null) }),
    tip: maybe(fc.nat(500)),
    total: maybe(fc.integer({ min: 500, max: 9000 })),
    amountPaid: maybe(fc.nat(3000)),
    includedTaxPercent: maybe(fc.constant(10)),
  }),
});

async function exportedOn(shop, day) {
  const { bytes } = await shop.get(`/exports/orders.csv?from=${day}&to=${day}`);
  return parse(bytes, { bom: true, columns: true }).map((row) => ({
    ...row,
    ...Object.fromEntries(
      ['line_total', 'order_total', 'tip'].map((name) => [
        name,
        parseAmount(row[name] || '0', row.currency),
      ]),
    ),
  }));
}

function expectToAddUp(sales) {
  const addedTax = sum(sales.taxes.filter(({ isIncluded }) => !isIncluded));
  const { dishes, fees, discounts, refunded, adjustments, revenue, tips, total } = sales;
  expect(dishes + sum(fees) + discounts + refunded + addedTax + adjustments).toBe(revenue);
  expect([revenue + tips, sum(sales.payments)]).toEqual([total, total]);
  expect([sum(sales.channels), sum(sales.tipsByRider)]).toEqual([revenue, tips]);
}

test(
  'any day adds up, and agrees with the reports and the export in each currency',
  { timeout: 120_000 },
  async ({ owner, clock }) => {
    clock.set('2026-03-29T12:00:00Z');
    const property = fc.asyncProperty(
      fc.array(anOrder, { minLength: 16, maxLength: 16 }),
      async (orders) => {
        const shop = await openShop(owner);
        const riders = [await shop.rider('Marco'), await shop.rider('Aisha')];
        for (const { status, carrier, fields } of orders) {
          const handOver = riders[carrier] && { riderId: riders[carrier].id };
          await shop.advance(await shop.order('RECEIVED', fields), status, handOver);
        }

        let seen = 0;
        for (const day of DAYS) {
          const { currencies } = await must(shop.get(`/reports/day?day=${day}`));
          const summary = await must(shop.get(`/reports/summary?from=${day}&to=${day}`));
          const exported = await exportedOn(shop, day);
          const revenues = [{ currency: 'EUR', amount: summary.revenue }, ...summary.otherRevenue];
          for (const { currency, sales, holdings } of currencies) {
            expectToAddUp(sales);
            const held = holdings
              .flatMap(({ orders }) => orders)
              .filter(({ businessDay }) => businessDay === day);
            expect(sum(held)).toBe(
              sum(sales.payments.filter(({ paidBy }) => paidBy === 'riderCash')),
            );
            expect(sales.revenue).toBe(
              sum(revenues.filter((other) => other.currency === currency)),
            );

            const rows = exported.filter((row) => row.currency === currency);
            const sold = rows.filter(({ status }) => status !== 'CANCELLED');
            expect(sales).toMatchObject({
              dishes: sum(sold, 'line_total'),
              tips: sum(sold, 'tip'),
              total: sum(sold, 'order_total'),
            });
            expect(sum(sales.cancellations)).toBe(sum(rows, 'order_total') - sales.total);
            for (const { riderName, amount } of sales.tipsByRider.filter(
              ({ riderId }) => riderId,
            )) {
              const theirs = sold.filter(({ rider, courier }) => rider === riderName && !courier);
              expect(amount).toBe(sum(theirs, 'tip'));
            }
          }
          for (const { key, revenue } of summary.partners) {
            const { channels } = currencies[0].sales;
            expect(sum(channels.filter(({ partnerName }) => (partnerName ?? '') === key))).toBe(
              revenue,
            );
          }
          const all = currencies.map(({ sales }) => sales);
          const cancelled = all.flatMap(({ cancellations }) => cancellations).length;
          expect(summary).toMatchObject({ orders: sum(all, 'orders') + cancelled, cancelled });
          seen += summary.orders;
        }
        expect(seen).toBe(orders.length);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
  },
);
