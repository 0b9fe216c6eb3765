import type { NewOrder } from '@/lib/api/order-input';
import type { Language } from '@/lib/domain/languages';
import type { OrderStatus } from '@/lib/domain/order-status';
import { LOAD_SLOT_MS } from '@/lib/domain/schedule';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { App, Change } from '../../platform/context';
import type { Location, Rider, Tx } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import { isRefusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { giveOrder } from '../dispatch/assign-rider';
import { freeSlug } from '../locations/create-location';
import { insertOrder } from '../orders/create-order';
import { insertZone } from '../pricing/zones';
import { insertRider } from '../riders/roster';
import { addPastWeeks } from './past-orders';
import { seededRandom, type Random } from './random';
import { CENTRE, RESTAURANT_NAME, RIDERS } from './sample-content';
import { furnishKitchen, unsettleTicket } from './sample-kitchen';
import { centreOf, languageOf, sampleOrder } from './sample-order';
import { cancelSampleOrder, sampleScope, takeNextStep } from './sample-staff';
import { OPENING_HOURS, sampleZones } from './sample-terms';
import { saveLocation } from '../locations/save-location';

type Scene = [
  status: OrderStatus,
  minutesAgo: number,
  extra?: Partial<NewOrder> & { rider?: Rider; isRegular?: boolean },
];

/** A service in full swing: something in every column, some orders late and some scheduled. */
function openingScenes({ now }: Change, [first, second, third]: Rider[]): Scene[] {
  const inHours = (hours: number): string =>
    new Date(Math.ceil(+now / LOAD_SLOT_MS) * LOAD_SLOT_MS + hours * HOUR_MS).toISOString();
  return [
    ['DELIVERED', 95],
    ['DELIVERED', 80, { type: 'COLLECTION' }],
    ['CANCELLED', 66],
    ['DELIVERED', 58],
    ['DELIVERED', 49],
    ['PICKED_UP', 38, { rider: first }],
    ['PICKED_UP', 27, { rider: second }],
    ['PICKED_UP', 24, { rider: first }],
    ['READY', 22],
    ['PREPARING', 17, { priority: 'HIGH', rider: third }],
    ['READY', 14, { type: 'COLLECTION' }],
    ['PREPARING', 12, { isRegular: true }],
    ['PREPARING', 8, { type: 'DINE_IN' }],
    ['CONFIRMED', 6],
    ['CONFIRMED', 4],
    ['CONFIRMED', 3, { type: 'COLLECTION' }],
    ['CONFIRMED', 2, { promisedAt: inHours(1.25) }],
    ['CONFIRMED', 2, { promisedAt: inHours(24) }],
    ['RECEIVED', 1],
    ['RECEIVED', 0],
  ];
}

export async function insertSampleLocation(
  tx: Tx,
  real: Location,
  language: Language,
): Promise<Location> {
  return tx.location.create({
    data: {
      id: newId(),
      slug: await freeSlug(tx, 'sample'),
      name: RESTAURANT_NAME[language],
      timeZone: real.timeZone,
      currency: real.currency,
      lat: real.lat ?? CENTRE[language].lat,
      lng: real.lng ?? CENTRE[language].lng,
      country: real.country,
      openingHours: OPENING_HOURS,
      sampleLanguage: language,
      createdAt: real.createdAt,
    },
  });
}

/** Takes an order through the real use cases, with the clock turned back. */
async function play(
  change: Change,
  [status, minutesAgo, extra]: Scene,
  random: Random,
): Promise<void> {
  const placedMs = +change.now - minutesAgo * MINUTE_MS;
  const at = (minutes: number): Change => ({
    ...change,
    now: new Date(placedMs + Math.min(minutes, minutesAgo) * MINUTE_MS),
  });
  const { type = 'DELIVERY', isRegular = false } = extra ?? {};
  const input = { ...sampleOrder(change.location, random, type ?? undefined, isRegular), ...extra };
  let order = await insertOrder(at(0), input);
  if (extra?.rider && !isRefusal(order)) order = await giveOrder(at(0), order, extra.rider);
  const step = status === 'CANCELLED' ? cancelSampleOrder : takeNextStep;
  for (const minutes of [1, 4, 13, 19, 32]) {
    if (isRefusal(order) || order.status === status) break;
    order = await step(at(minutes), order, random);
  }
}

export async function fillSample(app: App, locationId: string): Promise<void> {
  const location = await app.db.location.findUnique({ where: { id: locationId } });
  if (!location) return;
  await changeLocation(sampleScope(app, location), async (change) => {
    const isFilled = change.nextSeq() > 1;
    if (isFilled) return null;
    const random = seededRandom(7);
    await furnishKitchen(change);
    for (const zone of sampleZones(centreOf(location), languageOf(location)))
      await insertZone(change, zone);
    const riders: Rider[] = [];
    for (const name of RIDERS) riders.push(await insertRider(change, { name }));
    for (const scene of openingScenes(change, riders)) await play(change, scene, random);
    await unsettleTicket(change);
    await addPastWeeks(change, riders, random);
    // Only now, since the opening scenes were played with the clock turned back.
    return saveLocation(change, { promiseMode: 'LIVE' });
  });
}
