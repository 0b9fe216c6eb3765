import { livePromiseMs } from '@/lib/domain/dispatch/live-promise';
import { expectedReadyTimes } from '@/lib/domain/dispatch/ready-times';
import type { Point } from '@/lib/domain/geo';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Reading } from '../../platform/context';
import { readOpenOrders } from './open-orders';
import { readKitchen } from './read-kitchen';
import { readSituation } from './read-situation';

export interface Newcomer {
  prepMinutes: number;
  travelMinutes: number;
  isUrgent: boolean;
  /** One of our riders is to take it. */
  isDelivery: boolean;
  door: Point | null;
}

export interface Forecast {
  readyMs: number;
  /** What can be promised under the present load. It reads the riders, so it is asked for apart. */
  promiseMs: () => Promise<number>;
}

const NEW_ID = 'new';

/** What would become of an order that joined the queue now. */
export async function forecastOrder(reading: Reading, order: Newcomer): Promise<Forecast> {
  const { prepMinutes, travelMinutes, isUrgent, isDelivery, door } = order;
  const nowMs = +reading.now;
  const open = await readOpenOrders(reading);
  const kitchen = await readKitchen(reading, open);
  const queued = { id: NEW_ID, queuedMs: nowMs, startedMs: null, prepMinutes, isUrgent };
  const expectedReadyMs = expectedReadyTimes({ ...kitchen, queue: [...kitchen.queue, queued] });
  const readyMs = expectedReadyMs.get(NEW_ID) ?? nowMs;

  async function promiseMs(): Promise<number> {
    const situation = await readSituation(reading, open, { kitchen, expectedReadyMs }, [door]);
    const courierMs = isDelivery ? 0 : travelMinutes * MINUTE_MS;
    return livePromiseMs(situation, { door, readyMs, isUrgent, isDelivery }) + courierMs;
  }
  return { readyMs, promiseMs };
}
