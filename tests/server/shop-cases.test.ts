import { expect } from 'vitest';
import { collectionOf } from '@/lib/domain/payment';
import CASES from '../fixtures/shop-cases.json';
import { must } from '../support/api-client';
import { test } from '../support/server-test';
import { connect } from '../support/vendors';

const UNIT_MS = { m: 60_000, d: 86_400_000 };

/** The parts of each right result that a case's own `expect` leaves to its words. */
const ALSO = {
  'Coderockz delivery slot': { releaseAt: expect.stringMatching(/^2031-03-14/), unusedDate: null },
  'Coderockz as soon as possible (guard)': { isDayOnly: false, unusedDate: null },
  'Tyche slot, wall clock written as UTC': { unusedDate: null },
  'Orderable date with no time': {
    promisedAt: '2031-03-14T11:00:00.000Z',
    releaseAt: expect.stringMatching(/^2031-03-14/),
    isDayOnly: true,
    unusedDate: null,
  },
  'WooCommerce pay-at-the-door plugin, no date_paid': { collection: 'check', amountDue: 1250 },
  'WooCommerce cheque gateway renamed to card on delivery': {
    collection: 'check',
    paymentLabel: 'Card on delivery',
  },
  'WooCommerce paid by card online (guard)': { amountDue: 0 },
  'Glovo courier pays cash at pick-up': { collection: 'courier', amountDue: 1250 },
  'Shopify partly paid, the rest in cash': { collection: 'cash', amountDue: 750, total: 1250 },
  'WooCommerce processing, then failed': { alert: 'UNPAID', collection: 'check', amountDue: 1250 },
  'WooCommerce partial refund': { charges: [{ amount: -300 }], amountDue: 0 },
  'WooCommerce bundle and composite parts': {
    items: [{ modifiers: [{ name: 'Burger' }] }, { modifiers: [{ name: 'Tofu', unitPrice: 200 }] }],
  },
  'Glovo discount paid for by the restaurant': { charges: [{ amount: -300 }], amountDue: 0 },
};

test.for(CASES)('$name', async ({ name, kind, messages, expect: right }, { shop, clock }) => {
  const channel = await connect(shop, kind);
  const ago = (_, count, unit) =>
    new Date(clock.now() - count * UNIT_MS[unit]).toISOString().slice(0, 19);
  // Sent twice over, since a repeat must change nothing.
  for (const { topic, path, body } of [...messages, ...messages]) {
    await must(
      channel.send(
        topic ?? path.slice(1),
        JSON.stringify(body).replace(/{{now-(\d+)([md])}}/g, ago),
      ),
    );
  }
  const orders = await channel.orders();
  if (right?.absent) return expect(orders).toEqual([]);
  const results = [right, ALSO[name]].filter(Boolean);
  expect(results).not.toEqual([]);
  for (const result of results) {
    expect(orders.map((order) => ({ ...order, collection: collectionOf(order) }))).toMatchObject([
      result,
    ]);
  }
});
