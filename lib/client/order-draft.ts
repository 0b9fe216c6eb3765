import { nanoid } from 'nanoid';
import type { OrderListDto } from '@/lib/api/order';
import type { OrderChanges } from '@/lib/api/order-input';
import { fromWallClock, toWallClock } from '@/lib/domain/business-day';
import { parseAmount, toDecimal } from '@/lib/domain/money';
import type { OrderType, PaymentMethod } from '@/lib/domain/order-kinds';
import type { Bill } from '@/lib/domain/order-total';
import { modifiersIn, type Options } from './typed-options';

export interface DraftLine extends Options {
  id: string;
  quantity: string;
  name: string;
  price: string;
  notes: string;
}

export interface DraftCharge {
  id: string;
  label: string;
  amount: string;
}

/** An order as it stands in the form: text, exactly as typed. */
export interface Draft {
  type: OrderType;
  isUrgent: boolean;
  partnerName: string;
  name: string;
  phone: string;
  address: string;
  instructions: string;
  /** A recalled address's coordinates, which hold for as long as its text is left alone. */
  pin?: { text: string; lat: number | null; lng: number | null };
  table: string;
  notes: string;
  allergyNote: string;
  /** On the restaurant's wall clock. Blank is "as soon as possible". */
  promisedAt: string;
  method: PaymentMethod | '';
  tendered: string;
  /** Only an order that is being edited has it. */
  amountPaid?: string;
  lines: DraftLine[];
  charges: DraftCharge[];
}

export interface Locale {
  currency: string;
  timeZone: string;
}

export function blankLine(): DraftLine {
  return { id: nanoid(8), quantity: '1', name: '', price: '', notes: '', modifiers: [] };
}

export function draftOf(order: OrderListDto | null, { currency, timeZone }: Locale): Draft {
  const decimal = (amount?: number | null): string => (amount ? toDecimal(amount, currency) : '');
  const lines = (order?.items ?? []).map(({ unitPrice, quantity, notes, id, name, modifiers }) => ({
    ...{ id, name, modifiers },
    quantity: String(quantity),
    price: decimal(unitPrice),
    notes: notes ?? '',
  }));
  return {
    type: order?.type ?? 'DELIVERY',
    isUrgent: order?.priority === 'HIGH',
    partnerName: order?.partnerName ?? '',
    name: order?.customer.name ?? '',
    phone: order?.customer.phone ?? '',
    address: order?.address.text ?? '',
    instructions: order?.address.instructions ?? '',
    table: order?.table ?? '',
    notes: order?.notes ?? '',
    allergyNote: order?.allergyNote ?? '',
    promisedAt: order ? toWallClock(Date.parse(order.promisedAt), timeZone) : '',
    method: order ? (order.payment.method ?? '') : 'CASH',
    tendered: decimal(order?.payment.tendered),
    amountPaid: order ? decimal(order.amountPaid) : undefined,
    lines: order ? lines : [blankLine()],
    charges: (order?.charges ?? []).map(({ label, amount }) => ({
      id: nanoid(8),
      label,
      amount: decimal(amount),
    })),
  };
}

/** Whether the draft has an amount in it, and so a currency. */
export function hasAmounts({ lines, charges, tendered }: Draft): boolean {
  return (
    tendered !== '' ||
    charges.some(({ amount }) => amount !== '') ||
    lines.some((line) => line.price !== '' || modifiersIn(line).some(({ unitPrice }) => unitPrice))
  );
}

export function billOf({ lines, charges }: Draft, currency: string) {
  const amount = (text: string): number => parseAmount(text, currency) ?? 0;
  return {
    items: lines
      .filter(({ name }) => name.trim())
      .map(({ id, name, quantity, price, notes, ...options }) => ({
        ...{ id, name, notes },
        modifiers: modifiersIn(options),
        quantity: Number(quantity),
        unitPrice: amount(price),
      })),
    charges: charges
      .filter(({ label }) => label.trim())
      .map((charge) => ({ label: charge.label, amount: amount(charge.amount) })),
    tip: 0,
  } satisfies Bill;
}

export function contentOf(
  draft: Draft,
  { currency, timeZone }: Locale,
): OrderChanges & Required<Pick<OrderChanges, 'items'>> {
  return {
    type: draft.type,
    priority: draft.isUrgent ? 'HIGH' : 'NORMAL',
    partnerName: draft.partnerName,
    customer: { name: draft.name, phone: draft.phone },
    address:
      draft.type === 'DELIVERY'
        ? {
            ...(draft.pin?.text === draft.address && draft.pin),
            text: draft.address,
            instructions: draft.instructions,
          }
        : null,
    table: draft.type === 'DINE_IN' ? draft.table : null,
    notes: draft.notes,
    allergyNote: draft.allergyNote,
    promisedAt: draft.promisedAt ? fromWallClock(draft.promisedAt, timeZone).toISOString() : null,
    payment: {
      method: draft.method || null,
      tendered: draft.method === 'CASH' ? parseAmount(draft.tendered, currency) : null,
    },
    ...(draft.amountPaid !== undefined && { amountPaid: parseAmount(draft.amountPaid, currency) }),
    ...billOf(draft, currency),
  };
}

/** The fields in which `after` differs, so that an edit cannot undo what it did not touch. */
export function changesBetween(before: Draft, after: Draft, locale: Locale): OrderChanges {
  const old: Record<string, unknown> = contentOf(before, locale);
  const entries = Object.entries(contentOf(after, locale));
  return Object.fromEntries(
    entries.filter(([field, value]) => JSON.stringify(value) !== JSON.stringify(old[field])),
  );
}
