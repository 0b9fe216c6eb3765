import type { OrderStatus } from './order-status';
import { hasUnseenAllergy, isPastReady, linesAt, type Ticket, type TicketLine } from './tickets';

export interface Tick {
  lineIds: string[];
  /** The version of the order that the cook was looking at. */
  version: number;
  /** Left out, the lines' marks are acknowledged and nothing else. */
  isDone?: boolean;
}

/** A cook's word that they have read a ticket, as it was in this version. */
export interface Sighting {
  version: number;
  /** Null or left out, it counts for every station. */
  station?: string | null;
}

type Lines<Line extends TicketLine> = Pick<Ticket<Line>, 'items' | 'removedItems'>;

/** What changed after the cook looked is left alone: they did not make what it now says. */
export function ticked<Line extends TicketLine>(
  ticket: Ticket<Line>,
  { lineIds, version, isDone }: Tick,
  at: string,
): Lines<Line> {
  const isBehindAllergy = ticket.ticketChanges.some(
    (change) => change.kind === 'ALLERGY' && change.version > version,
  );
  const isSeen = ({ id, mark }: Line): boolean =>
    lineIds.includes(id) && (mark?.version ?? 0) <= version && !(isDone && isBehindAllergy);
  const seen = (line: Line): Line => ({
    ...line,
    doneAt: isDone === undefined ? line.doneAt : isDone ? (line.doneAt ?? at) : null,
    mark: null,
    // Acknowledging a dish that came after Ready does not cook it.
    ...(line.mark && isPastReady(ticket) && { isAfterReady: true }),
  });
  return {
    items: ticket.items.map((line) => (isSeen(line) ? seen(line) : line)),
    removedItems: ticket.removedItems.filter((line) => !isSeen(line)),
  };
}

/** Clears a station's marks. A change to the whole ticket stays until all its stations have seen it. */
export function sighted<Line extends TicketLine>(
  ticket: Ticket<Line>,
  { version, station = null }: Sighting,
): Lines<Line> & Pick<Ticket, 'ticketChanges'> {
  const stations = linesAt(ticket, null).flatMap((line) => line.station ?? []);
  const lineIds = linesAt(ticket, station).map(({ id }) => id);
  return {
    ...ticked(ticket, { lineIds, version }, ''),
    ticketChanges: ticket.ticketChanges.flatMap((change) => {
      if (change.version > version) return change;
      if (station === null) return [];
      const seenAt = [...new Set([...change.seenAt, station])];
      return stations.every((name) => seenAt.includes(name)) ? [] : { ...change, seenAt };
    }),
  };
}

/** Unticking a Ready order takes it back to the cooks, unless the lines only came after Ready. */
export function isRecall({ status, items }: Ticket, { lineIds, isDone }: Tick): boolean {
  const isCoveredByReady = (line: TicketLine): boolean =>
    lineIds.includes(line.id) && !line.isAfterReady;
  return isDone === false && status === 'READY' && items.some(isCoveredByReady);
}

/** The first tick starts an order. It is ready once every line is done and every allergy is seen. */
export function stepsAfterTick(ticket: Ticket, isDone: boolean | undefined): OrderStatus[] {
  const isComplete = ticket.items.every(({ doneAt }) => doneAt) && !hasUnseenAllergy(ticket);
  const finish: OrderStatus[] = isComplete ? ['READY'] : [];
  if (ticket.status === 'CONFIRMED' && isDone) return ['PREPARING', ...finish];
  return ticket.status === 'PREPARING' ? finish : [];
}
