import { named } from './headings';
import { lineOf, type OrderLayout } from './order-layout';
import type { NewOrder } from '@/lib/api/order-input';
import { namesCash } from '@/lib/domain/payment';
import type { RowReader } from './row-reader';

const PAID = ['paid', 'authorized', 'partially_refunded', 'refunded'];

function paymentOf(row: RowReader, currency?: string): Partial<NewOrder> {
  const [status, label] = [row.text('financial_status').toLowerCase(), row.text('payment_method')];
  const [total, outstanding] = ['total', 'outstanding'].map((field) => row.amount(field, currency));
  const isPartlyPaid = status === 'partially_paid' && total && outstanding;
  return {
    total,
    payment: { method: PAID.includes(status) ? 'PREPAID' : namesCash(label) ? 'CASH' : null },
    amountPaid: isPartlyPaid ? Math.max(0, total - outstanding) : undefined,
    paymentLabel: label || 'Shopify',
  };
}

/** The file that Shopify's Orders, Export gives. */
export const SHOPIFY_LAYOUT: OrderLayout = {
  isExport: true,
  fields: {
    order: { headings: ['Name'], isRequired: true },
    item: { headings: ['Lineitem name'], isRequired: true },
    quantity: { headings: ['Lineitem quantity'] },
    unit_price: { headings: ['Lineitem price'], holds: 'amount' },
    sku: { headings: ['Lineitem sku'] },
    total: { headings: ['Total'], holds: 'amount' },
    shipping: { headings: ['Shipping'], holds: 'amount' },
    outstanding: { headings: ['Outstanding Balance'], holds: 'amount' },
    created_at: { headings: ['Created at'], holds: 'time' },
    fulfilled_at: { headings: ['Fulfilled at'], holds: 'time' },
    cancelled_at: { headings: ['Cancelled at'], holds: 'time' },
    ...named(
      'Id',
      'Currency',
      'Financial Status',
      'Fulfillment Status',
      'Payment Method',
      'Notes',
      'Phone',
      'Billing Name',
      'Billing Phone',
    ),
    ...named(
      'Shipping Name',
      'Shipping Phone',
      'Shipping Address1',
      'Shipping Address2',
      'Shipping Zip',
      'Shipping City',
    ),
  },
  read(rows, name) {
    const head = rows.find((row) => row.text('total')) ?? rows[0];
    const text = (field: string): string => head.text(field);
    const currency = text('currency') || undefined;
    const financial = text('financial_status').toLowerCase();
    const isCancelled =
      text('cancelled_at') !== '' || financial === 'refunded' || financial === 'voided';
    const isFulfilled = text('fulfillment_status').toLowerCase() === 'fulfilled';
    const shipping = head.amount('shipping', currency);
    const placedAt = head.instant('created_at');
    const street = [
      text('shipping_address1'),
      text('shipping_address2'),
      `${text('shipping_zip')} ${text('shipping_city')}`.trim(),
    ]
      .filter(Boolean)
      .join(', ');
    return {
      arrival: {
        status: isCancelled ? 'CANCELLED' : isFulfilled ? 'DELIVERED' : undefined,
        reason: 'Shopify: cancelled',
        at: head.instant(isCancelled ? 'cancelled_at' : 'fulfilled_at') ?? placedAt,
      },
      order: {
        // As the Shopify channel names them, so that an order which came both ways is one order.
        source: 'shopify',
        externalId: /^\d+$/.test(text('id')) ? text('id') : name,
        displayNumber: name.replace(/^#/, ''),
        partnerName: 'Shopify',
        type: street ? 'DELIVERY' : 'COLLECTION',
        placedAt,
        customer: {
          name: text('shipping_name') || text('billing_name'),
          phone: text('shipping_phone') || text('phone') || text('billing_phone'),
        },
        address: { text: street },
        notes: text('notes'),
        items: rows.map((row) => lineOf(row, currency)),
        charges: shipping ? [{ label: 'Shipping', amount: shipping }] : [],
        currency,
        ...paymentOf(head, currency),
      },
    };
  },
};
