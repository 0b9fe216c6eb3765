import type { LineDto, OrderListDto } from '@/lib/api/order';
import type { LineInput, NewOrder, OrderChanges } from '@/lib/api/order-input';
import { totalAfterEdit, totalOf, type Bill } from '@/lib/domain/order-total';
import { digest } from '../../platform/secrets';
import { CONTENT_FIELDS } from '../orders/order-content';
import { linesFrom } from '../orders/order-lines';

/** What a channel last said of an order. Version 0.1.0 kept the fields' digests alone. */
export type LastSaid = Partial<Record<keyof OrderChanges, string>> & {
  /** The order's lines that are the channel's. Any others were added here. */
  lineIds?: string[];
  /** What its total had on top of its lines and charges. */
  adjustment?: number;
  /** Digests of the messages that bore the latest time, which cannot tell them apart. */
  messages?: string[];
};

export function shortDigest(value: unknown): string {
  return digest(JSON.stringify(value ?? null)).slice(0, 16);
}

function billOf(items: LineInput[], charges: NewOrder['charges']): Bill {
  return { items: linesFrom(items, []), charges: charges ?? [] };
}

function adjustmentIn({ items, charges, total }: NewOrder): number {
  return typeof total === 'number' ? total - totalOf(billOf(items, charges)) : 0;
}

export function saidIn(order: NewOrder): LastSaid {
  const digests = CONTENT_FIELDS.map((field) => [field, shortDigest(order[field])]);
  return { ...Object.fromEntries(digests), adjustment: adjustmentIn(order) };
}

/** The lines that staff added, but for any that the channel has now added too. */
function ownLines(current: OrderListDto, order: NewOrder, { lineIds }: LastSaid): LineDto[] {
  const isTheirs = ({ id }: LineDto): boolean => lineIds?.includes(id) ?? true;
  const count = (lines: { name: string }[], name: string): number =>
    lines.filter((line) => line.name === name).length;
  const theirs = current.items.filter(isTheirs);
  return current.items.filter(
    (line) => !isTheirs(line) && count(order.items, line.name) <= count(theirs, line.name),
  );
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

/**
 * Only what the channel itself has changed, so that neither a repeat nor a change to something
 * else undoes an edit made here. `ownLineIds` are the lines that remain the staff's.
 */
export function mergeChanges(
  current: OrderListDto,
  order: NewOrder,
  said: LastSaid,
): { changes: OrderChanges; ownLineIds: string[] } {
  const fields = CONTENT_FIELDS.filter(
    (field) => field in said && said[field] !== shortDigest(order[field]),
  );
  const changes: OrderChanges = Object.fromEntries(fields.map((field) => [field, order[field]]));
  for (const field of ['notes', 'allergyNote'] as const) {
    if (field in changes)
      changes[field] = mergedNote(current[field], order[field] ?? null, said[field]);
  }
  // While the channel's lines are as they were, none of them can be one that staff added.
  const own = ownLines(current, changes.items ? order : { ...order, items: [] }, said);
  if (changes.items) changes.items = [...changes.items, ...own];
  if (changes.items || 'charges' in changes || 'total' in changes) {
    const bill = billOf(changes.items ?? current.items, changes.charges ?? current.charges);
    const lastAdjustment = said.adjustment ?? current.total - totalOf(current);
    changes.total = Math.max(
      0,
      totalAfterEdit(current, bill) + adjustmentIn(order) - lastAdjustment,
    );
  }
  return { changes, ownLineIds: own.map(({ id }) => id) };
}
