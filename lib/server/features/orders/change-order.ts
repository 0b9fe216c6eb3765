import type { MoveResult, MoveResults } from '@/lib/api/move-results';
import type { HistoryEntryDto, OrderDto, OrderListDto } from '@/lib/api/order';
import type { ProblemCode } from '@/lib/api/problem';
import { timingsOf } from '@/lib/domain/stages';
import { marksFor } from '@/lib/domain/ticket-changes';
import { isChangedAt } from '@/lib/domain/tickets';
import type { Change, Scope } from '../../platform/context';
import type { HistoryEntry, Order, Prisma } from '../../platform/db/client';
import { problemOf } from '../../platform/http/problem-response';
import { isRefusal, notFound, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { detailFor, summaryFor, toOrderDto } from './order-view';
import { publishOrder } from './publish-order';

export type Entry = Omit<
  Prisma.HistoryEntryCreateManyInput,
  'orderId' | 'version' | 'at' | 'actor'
> & {
  type: HistoryEntryDto['type'];
};

export async function findOrder({ tx, location }: Change, id: string): Outcome<Order> {
  const row = await tx.order.findUnique({ where: { id, locationId: location.id } });
  return row ?? notFound('order');
}

/** Runs `work` on one order under the location's lock, and replies with the order that it returns. */
export function changeOrder(
  scope: Scope,
  id: string,
  work: (change: Change, row: Order) => Outcome<Order>,
): Outcome<OrderDto> {
  return changeLocation(scope, async (change) => {
    const found = await findOrder(change, id);
    const row = isRefusal(found) ? found : await work(change, found);
    return isRefusal(row) ? row : detailFor(scope, change.tx, row);
  });
}

/** Runs `work` for each entry. Those that can be done are, whatever happens to the others. */
export async function forEachOrder<T extends { orderId: string }>(
  change: Change,
  entries: T[],
  work: (row: Order, entry: T, index: number) => Outcome<Order>,
): Promise<MoveResults> {
  const results: MoveResult[] = [];
  for (const [index, entry] of entries.entries()) {
    const { orderId } = entry;
    const found = await findOrder(change, orderId);
    const row = isRefusal(found) ? found : await change.attempt(() => work(found, entry, index));
    results.push(
      isRefusal(row)
        ? { orderId, ok: false, problem: problemOf(row) }
        : { orderId, ok: true, order: summaryFor(change, row) },
    );
  }
  return { results };
}

export function historyRowOf(
  { now, actor }: Change,
  { id, version }: Pick<Order, 'id' | 'version'>,
  entry: Entry,
): Prisma.HistoryEntryCreateManyInput {
  return { ...entry, orderId: id, version, at: now, actor: actor.name };
}

export async function recordHistory(change: Change, row: Order, entry: Entry): Promise<void> {
  await change.tx.historyEntry.create({
    select: { version: true },
    data: historyRowOf(change, row, entry),
  });
}

/** An entry of any of these kinds that came after the version which the caller had seen. */
export function findUnseenEntry(
  { tx }: Change,
  seen: Pick<Order, 'id' | 'version'>,
  kinds: Prisma.HistoryEntryWhereInput[],
): Promise<HistoryEntry | null> {
  return tx.historyEntry.findFirst({
    where: { orderId: seen.id, version: { gt: seen.version }, OR: kinds },
  });
}

type JsonColumns = Pick<
  OrderListDto,
  'steps' | 'items' | 'removedItems' | 'ticketChanges' | 'charges'
>;
export type OrderUpdate = Partial<Omit<Order, keyof JsonColumns> & JsonColumns>;

/**
 * Writes an order with its event and, unless the change is too slight for one, a history entry.
 * What the change means for the cooks and for reports is worked out here, so no caller can forget it.
 */
export async function saveOrder(
  change: Change,
  row: Order,
  data: OrderUpdate,
  entry: Entry | null,
): Promise<Order> {
  // A scheduled order reaches the cooks when its time comes, or when someone starts it early.
  const releasedAt = row.releaseAt && data.releaseAt === null ? change.now : row.releasedAt;
  const version = row.version + (entry ? 1 : 0);
  const given = Object.entries(data).filter(([, value]) => value !== undefined);
  const next: Order = { ...row, ...Object.fromEntries(given), releasedAt, version };
  const after = toOrderDto(next);
  const marks = marksFor(toOrderDto(row), after, +change.now);
  const saved = await change.tx.order.update({
    where: { id: row.id },
    data: {
      ...data,
      ...marks,
      ...(data.steps && timingsOf({ ...next, steps: data.steps })),
      isTicketChanged: isChangedAt({ ...after, ...marks }, null),
      releasedAt,
      version,
      seq: change.nextSeq(),
    },
  });
  await publishOrder(change, row, saved);
  if (entry) await recordHistory(change, saved, entry);
  return saved;
}

/** A refusal that shows the caller the order as it now stands. */
export function conflict(scope: Scope, row: Order, code: ProblemCode, detail: string): Refusal {
  return refuse(code, detail, { order: summaryFor(scope, row) });
}

export function staleStatus(scope: Scope, row: Order): Refusal {
  const why = row.status === 'CANCELLED' ? ` (${row.cancelReason})` : '';
  return conflict(scope, row, 'stale', `Order ${row.displayNumber} is now ${row.status}${why}.`);
}
