import { pointOf } from '@/lib/domain/geo';
import { learnPace } from '@/lib/domain/pace';
import { DAY_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { saveLocation } from '../locations/save-location';
import { toOrderDto } from '../orders/order-view';

const RECENT_ORDERS = 200;
const RECENT_MS = 14 * DAY_MS;

async function paceAt({ db, now }: App, location: Location): Promise<number | null> {
  const restaurant = pointOf(location);
  if (!restaurant) return null;
  const rows = await db.order.findMany({
    where: { locationId: location.id, finishedAt: { gt: new Date(+now() - RECENT_MS) } },
    orderBy: { finishedAt: 'desc' },
    take: RECENT_ORDERS,
  });
  const deliveries = rows.map(toOrderDto).flatMap(({ riderId, address, steps }) => {
    const [pickedUp, delivered] = steps.slice(-2);
    if (!riderId || pickedUp?.status !== 'PICKED_UP' || delivered?.status !== 'DELIVERED')
      return [];
    return {
      riderId,
      door: pointOf(address),
      pickedUpMs: Date.parse(pickedUp.at),
      deliveredMs: Date.parse(delivered.at),
    };
  });
  return learnPace(restaurant, deliveries);
}

/** Works from the orders as they stand, so that an undone delivery teaches nothing. */
export async function learnPaces(app: App): Promise<void> {
  for (const location of await app.db.location.findMany({
    where: { riders: { some: { isOnShift: true } } },
  })) {
    const paceSecondsPerKm = await paceAt(app, location);
    if (paceSecondsPerKm === null || paceSecondsPerKm === location.paceSecondsPerKm) continue;
    await changeLocation(systemScope(app, location), (change) =>
      saveLocation(change, { paceSecondsPerKm }),
    );
  }
}
