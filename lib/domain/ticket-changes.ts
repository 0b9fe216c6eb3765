import { statusSince, UNDO_OFFER_MS, type Step } from './moves';
import type { ModifierKind, OrderType } from './order-kinds';
import {
  isChangedAt,
  isOnRail,
  isPastReady,
  isWithCooks,
  missingLines,
  type Ticket,
  type TicketChange,
  type TicketLine,
} from './tickets';

/** A move undone within this time was a slip, and no cook has acted on it. */
const SLIP_MS = 2 * UNDO_OFFER_MS;

export type Wording = {
  name: string;
  quantity: number;
  notes: string | null;
  modifiers: { kind: ModifierKind; name: string }[];
};

type WordedLine = TicketLine & Wording;
type Kind = TicketChange['kind'];

interface WordedTicket<Line extends WordedLine = WordedLine> extends Ticket<Line> {
  version: number;
  steps: Step[];
  type: OrderType;
  table: string | null;
  notes: string | null;
  allergyNote: string | null;
  promisedAt: string;
}

type Marks<Line extends WordedLine> = Pick<
  Ticket<Line>,
  'items' | 'removedItems' | 'ticketChanges'
>;

/** What a cook reads of a line. A new price is nothing to them. */
export function wordingOf({ name, quantity, notes, modifiers }: Wording): string {
  return JSON.stringify([
    name,
    quantity,
    notes,
    modifiers.map((modifier) => [modifier.kind, modifier.name]),
  ]);
}

function isInKitchen(ticket: Ticket): boolean {
  return isOnRail(ticket, null) || ticket.status === 'READY';
}

function contentChanges(before: WordedTicket, after: WordedTicket): Kind[] {
  const differs = (...fields: (keyof WordedTicket)[]): boolean =>
    fields.some((field) => before[field] !== after[field]);
  // Food that is made and waiting needs no cook to hear of a new time.
  const isBeingMade = !isPastReady(before) || missingLines(before).length > 0;
  const kinds: (Kind | false)[] = [
    differs('allergyNote') && 'ALLERGY',
    isInKitchen(before) && differs('notes') && 'NOTES',
    isInKitchen(before) && differs('type', 'table') && 'TYPE',
    isBeingMade && differs('promisedAt') && 'TIME',
  ];
  return kinds.filter((kind) => kind !== false);
}

function statusChanges(before: WordedTicket, after: WordedTicket, nowMs: number): Kind[] {
  if (before.status === after.status) return [];
  if (after.status === 'CANCELLED') return isInKitchen(before) ? ['CANCELLED'] : [];
  if (before.status === 'CANCELLED') {
    const wasUnseen = before.ticketChanges.some(
      ({ kind, seenAt }) => kind === 'CANCELLED' && seenAt.length === 0,
    );
    return !wasUnseen && (isWithCooks(after) || after.status === 'READY') ? ['REINSTATED'] : [];
  }
  const isTakenAway = isWithCooks(before) && (after.status === 'RECEIVED' || after.releaseAt);
  return isTakenAway && nowMs - statusSince(before) > SLIP_MS ? ['WITHDRAWN'] : [];
}

/** A reworded line is to be made again. With a new allergy every line is, until a cook says otherwise. */
function markedLines<Line extends WordedLine>(
  before: WordedTicket<Line>,
  after: WordedTicket<Line>,
): Pick<Marks<Line>, 'items' | 'removedItems'> {
  const reopened = (line: Line): Line => ({
    ...line,
    doneAt: null,
    ...(isPastReady(before) && { isAfterReady: true }),
  });
  const marked = (line: Line, kind: 'ADDED' | 'CHANGED' | 'REMOVED'): Line => ({
    ...reopened(line),
    mark: { kind, version: after.version },
  });
  const isToBeChecked =
    after.allergyNote !== null &&
    after.allergyNote !== before.allergyNote &&
    before.status !== 'PICKED_UP';
  const old = new Map(before.items.map((line) => [line.id, line]));
  const present = new Map(after.items.map((line) => [line.id, line]));
  const gone = before.items.flatMap((was) => {
    const line = present.get(was.id);
    if (!line) return was;
    // A line that became another station's dish is gone from its own, and needs an id to stay there.
    const hasLeftStation =
      line.station !== null && line.station !== was.station && line.name !== was.name;
    return hasLeftStation ? { ...was, id: `${was.id}-${after.version}` } : [];
  });
  return {
    items: after.items.map((line) => {
      const was = old.get(line.id);
      if (was && wordingOf(was) === wordingOf(line)) return isToBeChecked ? reopened(line) : line;
      return marked(line, !was || was.mark?.kind === 'ADDED' ? 'ADDED' : 'CHANGED');
    }),
    removedItems: [...after.removedItems, ...gone.map((line) => marked(line, 'REMOVED'))],
  };
}

/** Marks whatever differs for the cooks between two states of an order, whoever changed it and how. */
export function marksFor<Line extends WordedLine>(
  before: WordedTicket<Line>,
  after: WordedTicket<Line>,
  nowMs: number,
): Marks<Line> {
  const cooksKnowIt = isWithCooks(before) || isPastReady(before) || isChangedAt(before, null);
  const kinds = [
    ...(cooksKnowIt ? contentChanges(before, after) : []),
    ...statusChanges(before, after, nowMs),
  ];
  const standing = after.ticketChanges.filter(
    ({ kind }) => !kinds.includes(kind) && (kind !== 'CANCELLED' || after.status === 'CANCELLED'),
  );
  const { items, removedItems } = cooksKnowIt ? markedLines(before, after) : after;
  const added = kinds.map((kind) => ({ kind, version: after.version, seenAt: [] }));
  return { items, removedItems, ticketChanges: [...standing, ...added] };
}
