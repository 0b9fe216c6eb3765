import { isFinished } from '@/lib/domain/order-status';
import type { Change } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { insertRows } from '../../platform/write/insert-rows';
import { menuMatcher } from '../menu/match-lines';
import { historyRowOf } from '../orders/change-order';
import {
  creationOf,
  draftOrder,
  insertOrder,
  type Arrival,
  type Draft,
} from '../orders/create-order';
import { applyMove } from '../orders/move-order';
import type { ReadOrder } from './reading/order-layout';

const IMPORTED: Arrival = { isPast: true, isImported: true };

/** Nobody is told of such an order, so storing it takes only its row and its history. */
export function isForHistory({ order, arrival }: ReadOrder): boolean {
  return isFinished(arrival.status ?? 'RECEIVED') && !order.isConfirmed;
}

async function insertOpenOrder(
  change: Change,
  { order, arrival }: ReadOrder,
  confirm: boolean,
): Outcome<unknown> {
  // An order that arrived confirmed would go to the cooks at once, even if it is for next week.
  const isConfirmed = arrival.status === 'CONFIRMED';
  const status = isConfirmed ? 'RECEIVED' : arrival.status;
  const row = await insertOrder(change, order, { ...arrival, status, ...IMPORTED });
  const isToConfirm = (confirm || isConfirmed) && !isRefusal(row) && row.status === 'RECEIVED';
  return isToConfirm ? applyMove(change, row, { from: 'RECEIVED', to: 'CONFIRMED' }) : row;
}

async function insertFinishedOrders(change: Change, drafts: Draft[]): Promise<void> {
  const history = drafts.map((draft) => historyRowOf(change, draft, creationOf(draft)));
  await insertRows(change, 'Order', drafts);
  await insertRows(change, 'HistoryEntry', history);
}

/** Stores orders in their turn, each run of finished ones together. Gives each one's outcome. */
export async function storeOrders(
  change: Change,
  batch: ReadOrder[],
  confirm: boolean,
): Promise<unknown[]> {
  const matcher = await menuMatcher(change);
  const outcomes: unknown[] = [];
  const finished: Draft[] = [];
  for (const read of batch) {
    if (isForHistory(read)) {
      const draft = await draftOrder(change, read.order, { ...read.arrival, ...IMPORTED }, matcher);
      if (!isRefusal(draft)) finished.push(draft);
      outcomes.push(draft);
    } else {
      await insertFinishedOrders(change, finished.splice(0));
      outcomes.push(await change.attempt(() => insertOpenOrder(change, read, confirm)));
    }
  }
  await insertFinishedOrders(change, finished);
  return outcomes;
}
