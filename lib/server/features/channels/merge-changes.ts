import type { LineDto, OrderListDto } from '@/lib/api/order';
import { CONTENT_FIELDS, type NewOrder, type OrderChanges } from '@/lib/api/order-input';
import { totalAfterEdit, totalOf, withRates, type Bill } from '@/lib/domain/order-total';
import { shortDigest } from '../../platform/secrets';
import { linesFrom } from '../orders/order-lines';
import { mergeLines, pairLines, sentLineOf, type SentLine } from './merge-lines';
import type { Transaction } from './adapter';

/** What a channel last said of an order. Version 0.1.0 kept the fields' digests alone. */
export type LastSaid = Partial<Record<keyof OrderChanges, string>> & {
  lines?: SentLine[];
  chargeDigests?: string[];
  /** What its total had on top of its lines and charges. */
  adjustment?: number;
  /** Digests of the messages that bore the latest time, which cannot tell them apart. */
  messages?: string[];
  /** When we heard that it was trashed, in a message that bore no time of its own. */
  trashedAt?: string;
  transaction?: Transaction;
  /** Its total. The digest under `total` cannot say by how much that has moved. */
  sum?: number | null;
};

/** Fields that make no sense beside an older value of these others. */
const GOES_WITH: Partial<Record<keyof OrderChanges, (keyof OrderChanges)[]>> = {
  payment: ['amountPaid', 'paymentLabel'],
  promisedAt: ['isDayOnly', 'unusedDate'],
};

function billOf({ items, charges, tip }: Pick<NewOrder, 'items' | 'charges' | 'tip'>): Bill {
  const lines = linesFrom(items, []);
  return { items: lines, charges: withRates(lines, charges ?? []), tip: tip ?? 0 };
}

function adjustmentIn(order: NewOrder): number {
  return typeof order.total === 'number' ? order.total - totalOf(billOf(order)) : 0;
}

/** `lineIds` has the id that each of the channel's lines has in the order. */
export function saidIn(order: NewOrder, lineIds: (string | undefined)[]): LastSaid {
  const digests = CONTENT_FIELDS.map((field) => [field, shortDigest(order[field])]);
  return {
    ...Object.fromEntries(digests),
    adjustment: adjustmentIn(order),
    sum: order.total,
    lines: order.items.map((line, index) => sentLineOf(line, lineIds[index] ?? '')),
    chargeDigests: (order.charges ?? []).map(shortDigest),
  };
}

/** A note that staff wrote or added to is never replaced: the channel's new one goes below it. */
function mergedNote(
  current: string | null,
  given: string | null,
  lastDigest?: string,
): string | null {
  if (current === null || shortDigest(current) === lastDigest) return given;
  return given === null || current.includes(given) ? current : `${current}\n${given}`;
}

/** Staff have said how it is paid, and only the channel's word that it has the money outweighs that. */
function isPaymentOurs({ payment }: OrderListDto, said: LastSaid): boolean {
  return ![payment, { method: payment.method }].some((sent) => shortDigest(sent) === said.payment);
}

/** Staff who take a dish or a sum off here often refund it in the shop as well. */
function isReductionMadeHere(current: OrderListDto, order: NewOrder, said: LastSaid): boolean {
  const isOnlyMoney = said.items === shortDigest(order.items);
  return isOnlyMoney && current.total === order.total && current.total < (said.sum ?? 0);
}

interface Merge {
  changes: OrderChanges;
  /** Finds the channel's lines among the order's, once the changes are made. */
  lineIdsIn: (items: LineDto[]) => (string | undefined)[];
}

/** Only what the channel itself has changed, so that no message undoes an edit made here. */
export function mergeChanges(current: OrderListDto, order: NewOrder, said: LastSaid): Merge {
  const differing = CONTENT_FIELDS.filter(
    (field) => field in said && said[field] !== shortDigest(order[field]),
  );
  const keepsPayment = isPaymentOurs(current, said) && order.payment?.method !== 'PREPAID';
  const isMorePaid = (order.amountPaid ?? 0) > current.total - current.amountDue;
  const kept = [
    ...(keepsPayment ? ['payment'] : []),
    ...(keepsPayment && !isMorePaid ? ['amountPaid'] : []),
    ...(isReductionMadeHere(current, order, said) ? ['charges', 'total'] : []),
  ];
  const fields = differing
    .flatMap((field) => [field, ...(GOES_WITH[field] ?? [])])
    .filter((field) => !kept.includes(field));
  const changes: OrderChanges = Object.fromEntries(fields.map((field) => [field, order[field]]));
  for (const field of ['notes', 'allergyNote'] as const) {
    if (field in changes)
      changes[field] = mergedNote(current[field], order[field] ?? null, said[field]);
  }

  const sent = said.lines ?? current.items.map((line) => sentLineOf(line, line.id));
  const { theirs, ours } = mergeLines(current.items, order.items, sent);
  if (changes.items) changes.items = [...theirs.filter((line) => line !== undefined), ...ours];
  if ('charges' in changes) {
    const isOurs = ({ label, amount }: OrderListDto['charges'][number]): boolean =>
      !(said.chargeDigests?.includes(shortDigest({ label, amount })) ?? true);
    changes.charges = [...(order.charges ?? []), ...current.charges.filter(isOurs)];
  }
  if (changes.items || changes.charges || 'total' in changes) {
    const bill = billOf({ ...current, ...changes });
    const lastAdjustment = said.adjustment ?? current.total - totalOf(current);
    changes.total = Math.max(
      0,
      totalAfterEdit(current, bill) + adjustmentIn(order) - lastAdjustment,
    );
    // The channel has been paid for its own changes, unless staff have said otherwise here.
    if (order.payment?.method === current.payment.method && order.amountPaid)
      changes.amountPaid = order.amountPaid;
  }

  function lineIdsIn(items: LineDto[]): (string | undefined)[] {
    const merged = changes.items;
    if (!merged) return pairLines(order.items, sent).map((pair) => pair?.id);
    return theirs.map((line) => line && items[merged.indexOf(line)]?.id);
  }
  return { changes, lineIdsIn };
}
