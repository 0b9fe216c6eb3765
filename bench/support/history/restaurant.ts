import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { businessDayOf } from '@/lib/domain/business-day';
import { must } from '../../../tests/support/api-client';
import { startServer } from '../../../tests/support/server-process';
import { openShop, setUpOwner } from '../../../tests/support/shop';
import { inParallel } from '../figures';
import { movesDuring } from '../moves';
import { addPastOrders } from './past-orders';
import { until, withDb } from './stored-data';

export const OPEN_ORDERS = 50;

/** A server with two locations. One has open orders to move, and is to get `size` past ones. */
export async function openRestaurant(engine: string, size: number) {
  // Backups are copied to the same disk, which is the worst case for moves.
  const BACKUP_COPY_DIR = mkdtempSync(join(tmpdir(), 'ticketrail-copies-'));
  mkdirSync(join(BACKUP_COPY_DIR, 'ticketrail'));
  const server = await startServer({ engine, env: { BACKUP_COPY_DIR } });
  const owner = await setUpOwner(server.api);
  const shops = [await openShop(owner), await openShop(owner)];
  const [shop] = shops;
  const orders = await inParallel(OPEN_ORDERS, 1, () => shop.order());
  // Each key has a limit on requests of its own.
  const [key, reader] = [await shop.key('manager'), await shop.key('manager')];
  const today = businessDayOf(Date.now(), shop.location);
  return { size, server, owner, shops, orders, placedToday: orders.length, key, reader, today };
}
export type Restaurant = Awaited<ReturnType<typeof openRestaurant>>;

/** A move's reply carries its order's history, so orders that were moved all day would slow it. */
export async function renewOrders(restaurant: Restaurant): Promise<void> {
  const [shop] = restaurant.shops;
  for (const order of restaurant.orders) await shop.advance(order, 'CANCELLED');
  restaurant.orders = await inParallel(OPEN_ORDERS, 1, () => shop.order());
  restaurant.placedToday += OPEN_ORDERS;
}

export async function closeRestaurant({ server }: Restaurant): Promise<void> {
  await server.remove();
  rmSync(server.env.BACKUP_COPY_DIR, { recursive: true });
}

/** Writes the past orders while the server is stopped, and times how it then catches up with them. */
export async function giveHistory(restaurant: Restaurant): Promise<object> {
  const { size, server, shops, today } = restaurant;
  await server.stop('SIGTERM');
  await addPastOrders(
    server.env,
    shops.map(({ location }) => location.id),
    size,
  );
  await server.start();

  const where = { isDue: true, businessDay: { not: today } };
  const isIndexed = async (): Promise<boolean> => {
    const indexes = await Promise.all(shops.map((shop) => must(shop.get('/search-index'))));
    return indexes.every(({ state }) => state === 'ready');
  };
  return withDb(server.env, async (db) => {
    const catchingUp = Promise.all([
      until(async () => (await db.dailyTotals.count({ where })) === 0),
      until(isIndexed),
    ]);
    const { moveP95Ms, longestMoveMs } = await movesDuring(restaurant, () => catchingUp);
    const [totalsSeconds, indexSeconds] = await catchingUp;
    return { size, totalsSeconds, indexSeconds, moveP95Ms, longestMoveMs };
  });
}
