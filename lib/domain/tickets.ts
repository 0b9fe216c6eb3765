import type { OrderStatus } from './order-status';

export const LINE_MARKS = ['ADDED', 'CHANGED', 'REMOVED'] as const;

export interface TicketLine {
  id: string;
  /** Null for a dish that the menu does not know, which every station is shown. */
  station: string | null;
  doneAt: string | null;
  /** What happened to the line while the order was in progress, and in which version. */
  mark: { kind: (typeof LINE_MARKS)[number]; version: number } | null;
}

export interface Ticket<Line extends TicketLine = TicketLine> {
  status: OrderStatus;
  releaseAt: string | null;
  items: Line[];
  removedItems: Line[];
}

/** A null station is the expo, who sees everything. */
export function linesAt<Line extends TicketLine>(
  { items, removedItems }: Ticket<Line>,
  station: string | null,
): Line[] {
  return [...items, ...removedItems].filter(
    (line) => station === null || line.station === null || line.station === station,
  );
}

export function isWithCooks({ status, releaseAt }: Pick<Ticket, 'status' | 'releaseAt'>): boolean {
  return releaseAt === null && (status === 'CONFIRMED' || status === 'PREPARING');
}

export function isToCook(ticket: Ticket, line: TicketLine): boolean {
  if (line.doneAt || line.mark?.kind === 'REMOVED') return false;
  return ticket.status === 'READY' ? line.mark !== null : isWithCooks(ticket);
}

/** A ticket stays while a station has something to cook or a change to notice. */
export function isOnRail(ticket: Ticket, station: string | null): boolean {
  if (!isWithCooks(ticket) && ticket.status !== 'READY') return false;
  if (station === null && isWithCooks(ticket)) return true;
  return linesAt(ticket, station).some((line) => line.mark !== null || isToCook(ticket, line));
}

export interface Tick {
  lineIds: string[];
  /** The version of the order that the cook was looking at. */
  version: number;
  /** Left out, the lines' marks are acknowledged and nothing else. */
  isDone?: boolean;
}

/** A line that changed after the cook looked is left alone: they did not make what it now says. */
export function ticked<Line extends TicketLine>(
  ticket: Ticket<Line>,
  { lineIds, version, isDone }: Tick,
  at: string,
): Pick<Ticket<Line>, 'items' | 'removedItems'> {
  const isSeen = ({ id, mark }: Line): boolean =>
    lineIds.includes(id) && (mark?.version ?? 0) <= version;
  const doneAt = (line: Line): string | null =>
    isDone === undefined ? line.doneAt : isDone ? (line.doneAt ?? at) : null;
  return {
    items: ticket.items.map((line) =>
      isSeen(line) ? { ...line, doneAt: doneAt(line), mark: null } : line,
    ),
    removedItems: ticket.removedItems.filter((line) => !isSeen(line)),
  };
}

/** The steps that follow from a tick: the first starts the order, and the last makes it ready. */
export function stepsAfterTick({ status, items }: Ticket): OrderStatus[] {
  const finish: OrderStatus[] = items.every(({ doneAt }) => doneAt) ? ['READY'] : [];
  if (status === 'CONFIRMED') return ['PREPARING', ...finish];
  return status === 'PREPARING' ? finish : [];
}
