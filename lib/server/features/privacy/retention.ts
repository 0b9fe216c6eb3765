import { setImmediate as nextTurn } from 'node:timers/promises';
import { DAY_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { eraseOrder } from './erase-order';

const BATCH_SIZE = 2;
/** So that a first run over years of orders is spread out, and never holds up a shutdown. */
const BATCHES_PER_RUN = 500;

/** The shortest retention outlasts stored replies and deliveries, so those need no search here. */
export async function applyRetention(app: App): Promise<void> {
  for (const location of await app.db.location.findMany({
    where: { retentionDays: { not: null } },
  })) {
    const old = { lt: new Date(+app.now() - Number(location.retentionDays) * DAY_MS) };
    await app.db.channelMessage.deleteMany({
      where: { status: 'failed', at: old, channel: { locationId: location.id } },
    });
    for (
      let batch = 0, isDone = false;
      batch < BATCHES_PER_RUN && !isDone;
      batch++, await nextTurn()
    ) {
      const erased = await changeLocation(systemScope(app, location), async (change) => {
        const rows = await change.tx.order.findMany({
          where: { erasedAt: null, locationId: location.id, placedAt: old, finishedAt: old },
          orderBy: { placedAt: 'asc' },
          take: BATCH_SIZE,
        });
        for (const row of rows) await eraseOrder(change, row);
        return rows.length;
      });
      isDone = erased !== BATCH_SIZE;
    }
  }
}
