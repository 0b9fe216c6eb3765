import type { LineDto, OrderListDto } from '@/lib/api/order';
import { wordingOf, type Wording } from '@/lib/domain/ticket-changes';
import { isPastReady, linesAt } from '@/lib/domain/tickets';

const FIELDS = ['displayNumber', 'allergyNote', 'notes', 'type', 'table', 'promisedAt'] as const;
type Field = (typeof FIELDS)[number];

export type PaperLine = Wording & { id: string };

/** What one printer's paper tells the cooks about an order. */
export type PaperTicket = Pick<OrderListDto, Field> & {
  state: 'waiting' | 'cooking' | 'cancelled';
  lines: PaperLine[];
};

/** What to print: always the whole ticket, under a heading if it replaces an earlier one. */
export interface Slip {
  heading: PaperTicket['state'] | 'changed' | null;
  isCopy: boolean;
  changedFields: Field[];
  lines: (PaperLine & { mark?: NonNullable<LineDto['mark']>['kind'] })[];
}

export function paperTicketOf(order: OrderListDto, station: string | null): PaperTicket {
  const { displayNumber, allergyNote, notes, type, table, promisedAt, status } = order;
  const isWaiting = status === 'RECEIVED' || order.releaseAt !== null;
  return {
    ...{ displayNumber, allergyNote, notes, type, table, promisedAt },
    state: status === 'CANCELLED' ? 'cancelled' : isWaiting ? 'waiting' : 'cooking',
    lines: linesAt({ items: order.items, removedItems: [] }, station).map((line) => ({
      id: line.id,
      name: line.name,
      quantity: line.quantity,
      notes: line.notes,
      modifiers: line.modifiers.map(({ kind, name }) => ({ kind, name })),
    })),
  };
}

function markedLines(printed: PaperLine[], lines: PaperLine[]): Slip['lines'] {
  const markOf = (line: PaperLine): Slip['lines'][number]['mark'] => {
    const was = printed.find(({ id }) => id === line.id);
    if (!was) return 'ADDED';
    return wordingOf(was) === wordingOf(line) ? undefined : 'CHANGED';
  };
  const gone = printed.filter(({ id }) => !lines.some((line) => line.id === id));
  return [
    ...lines.map((line) => ({ ...line, mark: markOf(line) })),
    ...gone.map((line) => ({ ...line, mark: 'REMOVED' as const })),
  ];
}

/** `printed` is null if nothing was, and empty if version 0.1.0 printed it and kept no wording. */
export function slipFor(
  order: OrderListDto,
  station: string | null,
  printed: Partial<PaperTicket> | null,
): Slip {
  const ticket = paperTicketOf(order, station);
  if (!printed) {
    const heading = ticket.state === 'cancelled' ? ticket.state : null;
    return { heading, isCopy: false, changedFields: [], lines: ticket.lines };
  }
  const lines = printed.lines
    ? markedLines(printed.lines, ticket.lines)
    : linesAt(order, station).map((line) => ({ ...line, mark: line.mark?.kind }));
  const changedFields = FIELDS.filter(
    (field) =>
      field in printed &&
      printed[field] !== ticket[field] &&
      // Food that is made needs no cook to hear of a new time.
      !(field === 'promisedAt' && (isPastReady(order) || order.status === 'DELIVERED')),
  );
  const isChanged = !printed.lines || changedFields.length > 0 || lines.some(({ mark }) => mark);
  const isSameState = (printed.state ?? 'cooking') === ticket.state;
  // A ticket that is on hold or cancelled says so again, since each slip replaces the one before.
  const changed = ticket.state === 'cooking' ? 'changed' : ticket.state;
  const heading = isSameState ? (isChanged ? changed : null) : ticket.state;
  return { heading, isCopy: false, changedFields, lines };
}
