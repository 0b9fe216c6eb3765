import { nanoid } from 'nanoid';
import type { OrderListDto } from '../api/order';
import { toWallClock } from '../domain/business-day';
import { toDecimal } from '../domain/money';
import type { OrderType, PaymentMethod } from '../domain/order-kinds';
import type { Charge } from '../domain/order-total';
import type { Tax } from '../domain/price-order';
import type { DraftLine } from './draft-lines';

export interface DraftCharge {
  id: string;
  label: string;
  /** Of a discount, how much comes off. With `isPercent`, the rate. */
  amount: string;
  kind?: Charge['kind'];
  isPercent?: boolean;
}

/** An order as it stands in the form: text, exactly as typed. Drafts kept by 0.1.0 lack the optional fields. */
export interface Draft {
  type: OrderType;
  isUrgent: boolean;
  partnerName: string;
  name: string;
  phone: string;
  address: string;
  instructions: string;
  /** An address's coordinates, which hold for as long as its text is left alone. */
  pin?: { text: string; lat: number | null; lng: number | null };
  /** A zone that was picked by hand, which holds as long. */
  zone?: { text: string; id: string };
  table: string;
  notes: string;
  allergyNote: string;
  /** What was filled in for the regular with this number. */
  recalled?: Pick<Draft, 'phone' | 'name' | 'address' | 'instructions' | 'allergyNote'>;
  /** On the restaurant's wall clock. Blank is "as soon as possible". */
  promisedAt: string;
  method: PaymentMethod | '';
  tendered: string;
  tip?: string;
  /** Only an order that is being edited has these two. It keeps the tax with which it was taken. */
  amountPaid?: string;
  tax?: Tax;
  lines: DraftLine[];
  charges: DraftCharge[];
  /** The text in the menu's search field. */
  search?: string;
  /** The dish whose choices are open. It is not in `lines` yet, or is there as it was before. */
  choosing?: DraftLine;
}

export interface Locale {
  currency: string;
  timeZone: string;
}

function draftChargesOf({ type, charges }: OrderListDto, currency: string): DraftCharge[] {
  const drafts = charges.map(({ label, amount, kind, percent }, index): DraftCharge => {
    const isPercent = percent !== undefined && (kind === 'discount' || kind === 'tax');
    const shown = toDecimal(kind === 'discount' ? -amount : amount, currency);
    return {
      id: String(index),
      label,
      kind,
      isPercent,
      amount: isPercent ? String(percent) : shown,
    };
  });
  // A blank fee stands in place of a zone's, so that no edit adds one unasked.
  const isFree = type === 'DELIVERY' && !charges.some(({ kind }) => kind === 'fee');
  return isFree ? [...drafts, { id: nanoid(8), label: '', amount: '', kind: 'fee' }] : drafts;
}

export function draftOf(order: OrderListDto | null, { currency, timeZone }: Locale): Draft {
  const decimal = (amount?: number | null): string => (amount ? toDecimal(amount, currency) : '');
  const { text, lat = null, lng = null } = order?.address ?? {};
  return {
    type: order?.type ?? 'DELIVERY',
    isUrgent: order?.priority === 'HIGH',
    partnerName: order?.partnerName ?? '',
    name: order?.customer.name ?? '',
    phone: order?.customer.phone ?? '',
    address: text ?? '',
    instructions: order?.address.instructions ?? '',
    table: order?.table ?? '',
    notes: order?.notes ?? '',
    allergyNote: order?.allergyNote ?? '',
    promisedAt: order ? toWallClock(Date.parse(order.promisedAt), timeZone) : '',
    method: order ? (order.payment.method ?? '') : 'CASH',
    tendered: decimal(order?.payment.tendered),
    lines: (order?.items ?? []).map(({ unitPrice, quantity, notes, id, name, modifiers }) => ({
      ...{ id, name, modifiers },
      quantity: String(quantity),
      price: decimal(unitPrice),
      notes: notes ?? '',
    })),
    charges: order ? draftChargesOf(order, currency) : [],
    ...(order && {
      pin: { text: text ?? '', lat, lng },
      tip: decimal(order.tip) || undefined,
      amountPaid: decimal(order.amountPaid),
      tax: { percent: order.includedTaxPercent ?? 0, isIncluded: true },
    }),
  };
}

/** Whether the draft has an amount in it, and so a currency. */
export function hasAmounts({ lines, charges, tendered, tip, choosing }: Draft): boolean {
  return (
    lines.length > 0 || !!(choosing || tendered || tip) || charges.some(({ amount }) => amount)
  );
}

export function hasDishes({ lines, choosing, search }: Draft): boolean {
  return lines.some(({ name }) => name.trim()) || !!choosing || !!search?.trim();
}

/** Whether anything would be lost with it. */
export function isStarted(draft: Draft): boolean {
  const { name, phone, address, table, notes, allergyNote } = draft;
  return hasDishes(draft) || [name, phone, address, table, notes, allergyNote].some(Boolean);
}
