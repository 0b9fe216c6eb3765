import { timingsOf } from '@/lib/domain/stages';
import type { App, Change } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { changeLocation } from '../../platform/write/change-location';
import { giveWay } from '../../platform/write/give-way';
import { systemScope } from '../../platform/write/scope';
import { buildAt } from '../search/search-index';
import { toOrderDto } from './order-view';
import { beyond, cursorOf, placeOf } from './scan-orders';
import { searchColumnsOf } from './search-columns';

/** A batch holds the location's lock, so it is kept short enough that a move hardly notices. */
const BATCH_SIZE = 50;
/** Replacing an entry of SQLite's search index takes tens of milliseconds. */
const REPLACED_PER_BATCH = 2;
/** The newest 5,000 orders of a location are done at once, and the others in the background. */
export const BATCHES_PER_RUN = 100;

/** Tells whether any orders are left. The cursor commits with the batch, so a restart loses nothing. */
async function reindexBatch({ app, tx, location }: Change): Promise<boolean> {
  if (location.reindexCursor === null) return false;
  const rows = await tx.order.findMany({
    where: { locationId: location.id, ...beyond(placeOf(location.reindexCursor), 'lt') },
    orderBy: [{ placedAt: 'desc' }, { id: 'desc' }],
    take: BATCH_SIZE,
  });
  const isCostly = !app.settings.DATABASE_URL && !!(await buildAt(tx, location.id))?.done;
  let last = rows[BATCH_SIZE - 1];
  let replaced = 0;
  for (const row of rows) {
    const order = toOrderDto(row);
    const { isOnTime } = timingsOf({ ...row, steps: order.steps });
    const { phoneKey, searchText } = searchColumnsOf(order, location);
    const hasNewText = searchText !== row.searchText;
    if (!hasNewText && phoneKey === row.phoneKey && isOnTime === row.isOnTime) continue;
    await tx.order.updateMany({ where: { id: row.id }, data: { phoneKey, searchText, isOnTime } });
    if (isCostly && hasNewText && ++replaced === REPLACED_PER_BATCH) {
      last = row;
      break;
    }
  }
  const reindexCursor = last ? cursorOf(last) : null;
  await tx.location.updateMany({ where: { id: location.id }, data: { reindexCursor } });
  return reindexCursor !== null;
}

/** Works out again what stored orders are found and counted by, after an upgrade or a new country. */
export async function reindexLocation(
  app: App,
  location: Location,
  maxBatches = Infinity,
): Promise<void> {
  let hasMore = location.reindexCursor !== null;
  for (let batch = 0; hasMore && batch < maxBatches; batch++, await giveWay()) {
    hasMore = (await changeLocation(systemScope(app, location), reindexBatch)) === true;
  }
}

/** Does a part of what is due. It runs at start-up and as a timed job, which gets through the rest. */
export async function reindexOrders(app: App): Promise<void> {
  const due = await app.db.location.findMany({ where: { reindexCursor: { not: null } } });
  for (const location of due) await reindexLocation(app, location, BATCHES_PER_RUN);
}
