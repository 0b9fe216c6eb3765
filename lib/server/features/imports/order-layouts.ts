import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { foldText } from '@/lib/domain/search';
import type { Arrival } from '../orders/create-order';
import type { RowReader } from './row-reader';
import type { Layout } from './sheet';

export interface ReadOrder {
  order: NewOrder;
  arrival: Arrival;
}

export interface OrderLayout extends Layout {
  /** The rows of one order, of which there is at least one. */
  read: (rows: [RowReader, ...RowReader[]], key: string) => ReadOrder;
}

function lineOf(row: RowReader, currency?: string): LineInput {
  if (row.has('quantity')) row.required('quantity');
  return {
    name: row.required('item'),
    quantity: row.count('quantity') ?? 1,
    unitPrice: row.amount('unit_price', currency),
    sku: row.text('sku') || undefined,
  };
}

/** An order's own cell may stand on its first row or on all of them, but two must not differ. */
function shared(
  rows: RowReader[],
  field: string,
  read = (row: RowReader): string | undefined => row.text(field),
): string | undefined {
  const given = rows.map((row) => ({ row, value: read(row) })).filter(({ value }) => value);
  given
    .find(({ value = '' }) => foldText(value) !== foldText(given[0]?.value ?? ''))
    ?.row.complain('conflict', field);
  return given[0]?.value;
}

const FINISHED: Record<string, Arrival['status']> = {
  delivered: 'DELIVERED',
  completed: 'DELIVERED',
  entregado: 'DELIVERED',
  cancelled: 'CANCELLED',
  canceled: 'CANCELLED',
  cancelado: 'CANCELLED',
};

const plain: OrderLayout = {
  fields: {
    order: {
      headings: ['order', 'order id', 'order number', 'order no', 'pedido'],
      isRequired: true,
    },
    item: {
      headings: ['item', 'dish', 'product', 'plato', 'producto', 'artículo'],
      isRequired: true,
    },
    quantity: { headings: ['quantity', 'qty', 'cantidad', 'unidades'] },
    unit_price: { headings: ['unit price', 'price', 'precio', 'precio unitario'], holds: 'amount' },
    customer: { headings: ['customer', 'customer name', 'name', 'cliente', 'nombre'] },
    phone: { headings: ['phone', 'telephone', 'tel', 'teléfono'] },
    address: { headings: ['address', 'dirección'] },
    promised_at: { headings: ['promised at', 'promised', 'due', 'date', 'fecha'], holds: 'time' },
    notes: { headings: ['notes', 'note', 'notas'] },
    status: { headings: ['status', 'estado'] },
  },
  read(rows, externalId) {
    const address = shared(rows, 'address');
    const promisedAt = shared(rows, 'promised_at', (row) => row.instant('promised_at'));
    const status = FINISHED[foldText(shared(rows, 'status') ?? '')];
    // One note, on the first row or on all, is about the order. Otherwise each is about its line.
    const notes = rows.map((row) => row.text('notes'));
    const isOrderNote =
      notes.every((note) => note === notes[0]) || notes.slice(1).every((note) => !note);
    return {
      arrival: { status, at: promisedAt },
      order: {
        source: 'import',
        externalId,
        type: address || !rows[0].has('address') ? 'DELIVERY' : 'COLLECTION',
        customer: { name: shared(rows, 'customer'), phone: shared(rows, 'phone') },
        address: { text: address },
        promisedAt,
        placedAt: status && promisedAt,
        notes: isOrderNote ? notes[0] : undefined,
        items: rows.map((row, index) => ({
          ...lineOf(row),
          notes: isOrderNote ? undefined : notes[index],
        })),
      },
    };
  },
};

const named = (...headings: string[]): Layout['fields'] =>
  Object.fromEntries(
    headings.map((heading) => [
      heading.toLowerCase().replaceAll(' ', '_'),
      { headings: [heading] },
    ]),
  );

const shopifyExport: OrderLayout = {
  fields: {
    order: { headings: ['Name'], isRequired: true },
    item: { headings: ['Lineitem name'], isRequired: true },
    quantity: { headings: ['Lineitem quantity'] },
    unit_price: { headings: ['Lineitem price'], holds: 'amount' },
    sku: { headings: ['Lineitem sku'] },
    total: { headings: ['Total'], holds: 'amount' },
    shipping: { headings: ['Shipping'], holds: 'amount' },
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
        total: head.amount('total', currency),
        payment: {
          method:
            financial !== 'pending'
              ? 'PREPAID'
              : /cash|\bcod\b/i.test(text('payment_method'))
                ? 'CASH'
                : null,
        },
      },
    };
  },
};

export const ORDER_LAYOUTS = [plain, shopifyExport];
