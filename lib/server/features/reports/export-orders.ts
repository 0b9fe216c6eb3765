import { stringify } from 'csv-stringify/sync';
import type { LineDto, OrderListDto } from '@/lib/api/order';
import type { ExportQuery } from '@/lib/api/reports';
import { wallClockIn } from '@/lib/domain/business-day';
import { toDecimal } from '@/lib/domain/money';
import { lineTotal } from '@/lib/domain/order-total';
import type { Scope } from '../../platform/context';
import { BYTE_ORDER_MARK, csvHeaders, csvOptions, text } from '../../platform/http/csv-download';
import { giveWay } from '../../platform/write/give-way';
import { toOrderDto } from '../orders/order-view';
import { scanOrders } from '../orders/scan-orders';
import { modifiersCell } from './modifiers-cell';

const BATCH_SIZE = 200;

interface Cell {
  order: OrderListDto;
  line: LineDto;
  money: (amount: number) => string;
  time: (instant: string) => string;
  timeZone: string;
}

function json(value: object[]): string {
  return value.length > 0 ? JSON.stringify(value) : '';
}

/** People's spreadsheets count on these, so add at the end. imports/reading/export-layout.ts reads them back. */
const COLUMNS: Record<string, (cell: Cell) => string | number> = {
  order: ({ order }) => order.id,
  number: ({ order }) => text(order.displayNumber),
  external_id: ({ order }) => text(order.externalId),
  business_day: ({ order }) => order.businessDay,
  placed_at: ({ order, time }) => time(order.placedAt),
  promised_at: ({ order, time }) => time(order.promisedAt),
  status: ({ order }) => order.status,
  type: ({ order }) => order.type,
  partner: ({ order }) => text(order.partnerName),
  customer: ({ order }) => text(order.customer.name),
  phone: ({ order }) => text(order.customer.phone),
  address: ({ order }) => text(order.address.text),
  rider: ({ order }) => text(order.riderName ?? order.courierName),
  item: ({ line }) => text(line.name),
  quantity: ({ line }) => line.quantity,
  unit_price: ({ line, money }) => money(line.unitPrice),
  modifiers: ({ line }) => text(modifiersCell(line.modifiers)),
  line_notes: ({ line }) => text(line.notes),
  line_total: ({ line, money }) => money(lineTotal(line)),
  // On the first line alone, so that the column can be summed.
  order_total: ({ order, line, money }) => (line === order.items[0] ? money(order.total) : ''),
  currency: ({ order }) => order.currency,
  payment: ({ order }) => order.payment.method ?? '',
  notes: ({ order }) => text(order.notes),
  cancel_reason: ({ order }) => text(order.cancelReason),
  source: ({ order }) => text(order.source),
  priority: ({ order }) => order.priority,
  table: ({ order }) => text(order.table),
  allergy_note: ({ order }) => text(order.allergyNote),
  address_instructions: ({ order }) => text(order.address.instructions),
  // A spreadsheet would round the coordinates if they were numbers.
  pin: ({ order: { address } }) =>
    address.lat === null ? '' : `geo:${address.lat},${address.lng}`,
  courier: ({ order }) => text(order.courierName),
  tendered: ({ order: { payment }, money }) =>
    payment.tendered === null ? '' : money(payment.tendered),
  prep_minutes: ({ order }) => order.prepMinutes,
  sku: ({ line }) => text(line.sku),
  modifiers_json: ({ line }) => json(line.modifiers),
  charges_json: ({ order, line }) => (line === order.items[0] ? json(order.charges) : ''),
  time_zone: ({ timeZone }) => timeZone,
  placed_utc: ({ order }) => order.placedAt,
  promised_utc: ({ order }) => order.promisedAt,
  amount_paid: ({ order: { amountPaid, items }, line, money }) =>
    amountPaid !== null && line === items[0] ? money(amountPaid) : '',
  payment_label: ({ order }) => text(order.paymentLabel),
  day_only: ({ order }) => (order.isDayOnly ? 'yes' : ''),
  unused_date: ({ order }) => text(order.unusedDate),
  tip: ({ order: { tip, items }, line, money }) => (tip > 0 && line === items[0] ? money(tip) : ''),
  included_tax_percent: ({ order }) => order.includedTaxPercent ?? '',
};

async function* csvParts(
  { app, location }: Scope,
  { from, to, decimal }: ExportQuery,
): AsyncGenerator<string> {
  const options = csvOptions(decimal);
  const { timeZone } = location;
  const time = wallClockIn(timeZone);
  yield BYTE_ORDER_MARK + stringify([Object.keys(COLUMNS)], options);
  for await (const rows of scanOrders(app.db, {
    locationId: location.id,
    from,
    to,
    filters: [],
    direction: 'asc',
    batchSize: BATCH_SIZE,
  })) {
    const records = rows.map(toOrderDto).flatMap((order) => {
      const money = (amount: number): string =>
        toDecimal(amount, order.currency).replace('.', decimal === 'comma' ? ',' : '.');
      return order.items.map((line) =>
        Object.values(COLUMNS).map((cellOf) => cellOf({ order, line, money, time, timeZone })),
      );
    });
    yield stringify(records, options);
    await giveWay();
  }
}

/** Reads the next batch only when the last has been sent, so memory does not grow with the rows. */
export function exportOrders(scope: Scope, query: ExportQuery): Response {
  const parts = csvParts(scope, query);
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await parts.next();
      if (done) controller.close();
      else controller.enqueue(Buffer.from(value));
    },
  });
  const name = ['orders', scope.location.slug, query.from, query.to].filter(Boolean).join('_');
  return new Response(stream, { headers: csvHeaders(name) });
}
