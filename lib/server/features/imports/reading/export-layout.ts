import { z } from 'zod';
import type { LineInput } from '@/lib/api/order-input';
import { toWallClock } from '@/lib/domain/business-day';
import { MODIFIER_KINDS, ORDER_TYPES, PAYMENT_METHODS, PRIORITIES } from '@/lib/domain/order-kinds';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { foldText } from '@/lib/domain/search';
import { isTimeZone, MINUTE_MS } from '@/lib/domain/time';
import { modifiersCell, modifiersInCell } from '../../reports/modifiers-cell';
import { named } from './headings';
import { lineOf, sharedText, sharedValue, type OrderLayout, type ReadOrder } from './order-layout';
import { remembering } from './remembering';
import { ROUNDED_NUMBER, type RowReader, type Rows } from './row-reader';
import { orderListDto } from '@/lib/api/order';

const MODIFIERS = z.array(
  z.object({ name: z.string(), kind: z.enum(MODIFIER_KINDS), unitPrice: z.int() }),
);
const CHARGES = orderListDto.shape.charges;

const zoneOf = remembering((text: string) => (isTimeZone(text) ? text : null));

function fromJson<T>(schema: z.ZodType<T>, text: string): T | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function percentIn(text: string): number | null {
  return /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : null;
}

function pinOf(text: string): { lat: number; lng: number } | null {
  const [, lat, lng] = /^geo:([^,]+),([^,]+)$/i.exec(text) ?? [];
  return lng ? { lat: Number(lat), lng: Number(lng) } : null;
}

/** The worded options count if someone has changed them, or if the export is too old to have the exact ones. */
function modifiersOf(row: RowReader): LineInput['modifiers'] {
  const worded = row.text('modifiers');
  const exact = row.parsed('modifiers_json', (text) => fromJson(MODIFIERS, text)) ?? [];
  if (!row.has('modifiers') || foldText(modifiersCell(exact)) === foldText(worded)) return exact;
  return modifiersInCell(worded).map(
    (given) => exact.find(({ kind, name }) => kind === given.kind && name === given.name) ?? given,
  );
}

/** The local time is what people edit. While the exact one agrees with it, that adds the seconds. */
function timeOf(rows: Rows, name: 'placed' | 'promised', timeZone: string): string | undefined {
  const local = sharedValue(rows, `${name}_at`, (row) => row.instant(`${name}_at`, '', timeZone));
  const exact = Date.parse(rows[0].text(`${name}_utc`));
  if (!local || Number.isNaN(exact)) return local;
  const gapMs = exact - Date.parse(local);
  // An hour comes twice when the clocks go back.
  const agrees =
    (gapMs >= 0 && gapMs < MINUTE_MS) ||
    toWallClock(exact, timeZone) === toWallClock(Date.parse(local), timeZone);
  return agrees ? new Date(exact).toISOString() : local;
}

function read(rows: Rows, ownId: string): ReadOrder {
  const text = (field: string): string | undefined => sharedText(rows, field);
  const parsed = <T>(field: string, read: (text: string) => T | null | undefined): T | undefined =>
    sharedValue(rows, field, (row) => row.parsed(field, read));
  const oneOf = <T extends string>(field: string, words: readonly T[]): T | undefined =>
    parsed(field, (text) => words.find((word) => word === text.toUpperCase()));
  const currency = text('currency')?.toUpperCase();
  const amount = (field: string): number | undefined =>
    sharedValue(rows, field, (row) => row.amount(field, currency));

  const timeZone = parsed('time_zone', zoneOf) ?? rows[0].sheet.location.timeZone;
  const promisedAt = timeOf(rows, 'promised', timeZone);
  const status = oneOf('status', ORDER_STATUSES);
  const [source, externalId, rider] = [text('source'), text('external_id'), text('rider')];
  // Without its source, a sender's id could be mistaken for another sender's.
  const isSendersIdUsable = source && externalId && !ROUNDED_NUMBER.test(externalId);
  return {
    ownId,
    arrival: { status, at: promisedAt, reason: text('cancel_reason') },
    order: {
      source: source ?? 'import',
      externalId: isSendersIdUsable ? externalId : ownId,
      displayNumber: text('number'),
      partnerName: text('partner'),
      type: oneOf('type', ORDER_TYPES),
      priority: oneOf('priority', PRIORITIES),
      placedAt: timeOf(rows, 'placed', timeZone),
      promisedAt,
      prepMinutes: sharedValue(rows, 'prep_minutes', (row) => row.count('prep_minutes')),
      customer: {
        name: text('customer'),
        phone: sharedValue(rows, 'phone', (row) => row.code('phone')),
      },
      address: {
        text: text('address'),
        instructions: text('address_instructions'),
        ...parsed('pin', pinOf),
      },
      table: text('table'),
      notes: text('notes'),
      allergyNote: text('allergy_note'),
      // Riders are not imported, so whoever took an order out is named as its courier.
      courierName:
        text('courier') ?? (status === 'PICKED_UP' || status === 'DELIVERED' ? rider : undefined),
      items: rows.map((row) => ({
        ...lineOf(row, currency),
        notes: row.text('line_notes'),
        modifiers: modifiersOf(row),
      })),
      charges: parsed('charges_json', (text) => fromJson(CHARGES, text)),
      currency,
      total: amount('order_total'),
      payment: { method: oneOf('payment', PAYMENT_METHODS), tendered: amount('tendered') },
      amountPaid: amount('amount_paid'),
      paymentLabel: text('payment_label'),
      isDayOnly: !!text('day_only'),
      unusedDate: text('unused_date'),
      tip: amount('tip'),
      includedTaxPercent: parsed('included_tax_percent', percentIn),
    },
  };
}

/** What reports/export-orders.ts writes, now or in any release. */
export const EXPORT_LAYOUT: OrderLayout = {
  isExport: true,
  fields: {
    order: { headings: ['order'], isRequired: true },
    number: { headings: ['number'], isRequired: true },
    external_id: { headings: ['external_id'], isRequired: true },
    item: { headings: ['item'], isRequired: true },
    unit_price: { headings: ['unit_price'], holds: 'amount' },
    order_total: { headings: ['order_total'], holds: 'amount' },
    tendered: { headings: ['tendered'], holds: 'amount' },
    amount_paid: { headings: ['amount_paid'], holds: 'amount' },
    tip: { headings: ['tip'], holds: 'amount' },
    placed_at: { headings: ['placed_at'], holds: 'time' },
    promised_at: { headings: ['promised_at'], holds: 'time' },
    ...named('source', 'status', 'type', 'priority', 'partner', 'table', 'notes', 'allergy_note'),
    ...named('customer', 'phone', 'address', 'address_instructions', 'pin', 'rider', 'courier'),
    ...named('quantity', 'sku', 'modifiers', 'modifiers_json', 'line_notes', 'prep_minutes'),
    ...named('charges_json', 'included_tax_percent', 'currency', 'payment', 'cancel_reason'),
    ...named('time_zone', 'placed_utc', 'promised_utc', 'payment_label', 'day_only', 'unused_date'),
  },
  read,
};
