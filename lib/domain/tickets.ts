import type { OrderStatus } from './order-status';

export const LINE_MARKS = ['ADDED', 'CHANGED', 'REMOVED'] as const;

/** WITHDRAWN is an undone confirmation or start, and REINSTATED an undone cancellation. */
export const TICKET_CHANGES = [
  'ALLERGY',
  'NOTES',
  'TYPE',
  'TIME',
  'CANCELLED',
  'WITHDRAWN',
  'REINSTATED',
] as const;

/** A change to the whole ticket, which each of its stations must acknowledge. */
export type TicketChange = {
  kind: (typeof TICKET_CHANGES)[number];
  /** The version of the order that brought it. */
  version: number;
  /** The stations that have acknowledged it. */
  seenAt: string[];
};

export interface TicketLine {
  id: string;
  /** Null for a dish that the menu does not know, which every station is shown. */
  station: string | null;
  doneAt: string | null;
  /** What happened to the line while the order was in progress, and in which version. */
  mark: { kind: (typeof LINE_MARKS)[number]; version: number } | null;
  /** The order's being Ready does not cover this line: only its own tick does. */
  isAfterReady?: boolean;
}

export interface Ticket<Line extends TicketLine = TicketLine> {
  status: OrderStatus;
  releaseAt: string | null;
  items: Line[];
  removedItems: Line[];
  ticketChanges: TicketChange[];
}

/** A null station is the expo, who sees everything. */
export function linesAt<Line extends TicketLine>(
  { items, removedItems }: Pick<Ticket<Line>, 'items' | 'removedItems'>,
  station: string | null,
): Line[] {
  return [...items, ...removedItems].filter(
    (line) => station === null || line.station === null || line.station === station,
  );
}

export function isWithCooks({ status, releaseAt }: Pick<Ticket, 'status' | 'releaseAt'>): boolean {
  return releaseAt === null && (status === 'CONFIRMED' || status === 'PREPARING');
}

/** Ready or on the road: it has left the cooks, but not reached the customer. */
export function isPastReady({ status }: Pick<Ticket, 'status'>): boolean {
  return status === 'READY' || status === 'PICKED_UP';
}

export function isToCook(ticket: Ticket, line: TicketLine): boolean {
  if (line.doneAt || line.mark?.kind === 'REMOVED') return false;
  return isPastReady(ticket) ? line.mark !== null || !!line.isAfterReady : isWithCooks(ticket);
}

/** The changes to the whole ticket that this station has yet to acknowledge. */
export function changesAt(ticket: Ticket, station: string | null): TicketChange[] {
  if (station === null) return ticket.ticketChanges;
  if (linesAt(ticket, station).length === 0) return [];
  return ticket.ticketChanges.filter(({ seenAt }) => !seenAt.includes(station));
}

export function isChangedAt(ticket: Ticket, station: string | null): boolean {
  return changesAt(ticket, station).length > 0 || linesAt(ticket, station).some(({ mark }) => mark);
}

export function hasUnseenAllergy(ticket: Ticket, station: string | null = null): boolean {
  return changesAt(ticket, station).some(({ kind }) => kind === 'ALLERGY');
}

/** A ticket stays while a station has something to cook or a change to acknowledge. */
export function isOnRail(ticket: Ticket, station: string | null): boolean {
  if (isChangedAt(ticket, station) || (station === null && isWithCooks(ticket))) return true;
  return linesAt(ticket, station).some((line) => isToCook(ticket, line));
}

/** The lines that an order which counts as Ready is still waiting for. */
export function missingLines<Line extends TicketLine>(ticket: Ticket<Line>): Line[] {
  return isPastReady(ticket) ? ticket.items.filter((line) => isToCook(ticket, line)) : [];
}

/** Whether a person should be asked before this move, because it would go over the cooks' heads. */
export function isAheadOfKitchen(ticket: Ticket, to: OrderStatus): boolean {
  if (to === 'READY') return hasUnseenAllergy(ticket);
  const isLeaving = ticket.status === 'READY' && (to === 'PICKED_UP' || to === 'DELIVERED');
  return isLeaving && (hasUnseenAllergy(ticket) || missingLines(ticket).length > 0);
}
