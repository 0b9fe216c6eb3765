import type { LineDto, OrderListDto } from '@/lib/api/order';
import {
  CONTENT_FIELDS,
  type LineInput,
  type NewOrder,
  type OrderChanges,
} from '@/lib/api/order-input';
import { totalAfterEdit, totalOf, type Bill } from '@/lib/domain/order-total';
import { shortDigest } from '../../platform/secrets';
import { linesFrom } from '../orders/order-lines';
import { mergeLines, pairLines, sentLineOf, type SentLine } from './merge-lines';

/** What a channel last said of an order. Version 0.1.0 kept the fields' digests alone. */
export type LastSaid = Partial<Record<keyof OrderChanges, string>> & {
  lines?: SentLine[];
  chargeDigests?: string[];
  /** What its total had on top of its lines and charges. */
  adjustment?: number;
  /** Digests of the messages that bore the latest time, which cannot tell them apart. */
  messages?: string[];
};

function billOf(items: LineInput[], charges: NewOrder['charges']): Bill {
  return { items: linesFrom(items, []), charges: charges ?? [] };
}

function adjustmentIn({ items, charges, total }: NewOrder): number {
  return typeof total === 'number' ? total - totalOf(billOf(items, charges)) : 0;
}

/** `lineIds` has the id that each of the channel's lines has in the order. */
export function saidIn(order: NewOrder, lineIds: (string | undefined)[]): LastSaid {
  const digests = CONTENT_FIELDS.map((field) => [field, shortDigest(order[field])]);
  return {
    ...Object.fromEntries(digests),
    adjustment: adjustmentIn(order),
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

interface Merge {
  changes: OrderChanges;
  /** Finds the channel's lines among the order's, once the changes are made. */
  lineIdsIn: (items: LineDto[]) => (string | undefined)[];
}

/** Only what the channel itself has changed, so that no message undoes an edit made here. */
export function mergeChanges(current: OrderListDto, order: NewOrder, said: LastSaid): Merge {
  const fields = CONTENT_FIELDS.filter(
    (field) => field in said && said[field] !== shortDigest(order[field]),
  );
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
    const bill = billOf(changes.items ?? current.items, changes.charges ?? current.charges);
    const lastAdjustment = said.adjustment ?? current.total - totalOf(current);
    changes.total = Math.max(
      0,
      totalAfterEdit(current, bill) + adjustmentIn(order) - lastAdjustment,
    );
  }

  function lineIdsIn(items: LineDto[]): (string | undefined)[] {
    const merged = changes.items;
    if (!merged) return pairLines(order.items, sent).map((pair) => pair?.id);
    return theirs.map((line) => line && items[merged.indexOf(line)]?.id);
  }
  return { changes, lineIdsIn };
}
