import type { FoundPoint } from '@/lib/api/riders';
import { pointOf } from '@/lib/domain/geo';
import type { App, Change, Scope } from '../../platform/context';
import type { AddressLookup, Order } from '../../platform/db/client';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { findOrder, saveOrder } from '../orders/change-order';
import { answerIn, isDue, lookupId, recordAttempt, recordOutcome } from './address-lookups';
import { search, searchUrl, takeTurn } from './nominatim';
import type { AddressSearch } from '@/lib/api/riders';

/** So that a large import of known addresses never holds up a shutdown. */
const REMEMBERED_PER_RUN = 50;

/** An open delivery whose address has no coordinates. */
interface Unplaced {
  scope: Scope;
  order: Pick<Order, 'id' | 'addressText'>;
  url: URL;
  lookupId: string;
  lookup?: AddressLookup;
}

async function ask(app: App, id: string, url: URL): Outcome<FoundPoint> {
  const outcome = await search(app, url);
  await recordOutcome(app, id, outcome);
  return outcome;
}

/** A search that someone typed. An address that failed before is tried again at once. */
export async function geocode(
  scope: Scope,
  { text, isNearby }: AddressSearch,
): Outcome<FoundPoint> {
  const { app, location } = scope;
  const { GEOCODER_URL } = app.settings;
  if (!GEOCODER_URL) return refuse('not_found', 'No geocoder is configured. Set GEOCODER_URL.');
  const url = searchUrl(GEOCODER_URL, text, isNearby ? pointOf(location) : null);
  const id = lookupId(app, location.id, url);
  const remembered = answerIn(await app.db.addressLookup.findUnique({ where: { id } }), app.now());
  if (remembered) return remembered;

  const limited = await takeTurn(app);
  if (limited) return limited;
  await changeLocation({ ...scope, retry: undefined }, (change) => recordAttempt(change, id, null));
  return ask(app, id, url);
}

/** Oldest first. */
async function unplacedOrders(app: App, geocoderUrl: string): Promise<Unplaced[]> {
  const locations = await app.db.location.findMany();
  const orders = await app.db.order.findMany({
    where: {
      locationId: { in: locations.map(({ id }) => id) },
      finishedAt: null,
      type: 'DELIVERY',
      addressLat: null,
      geocodedAt: null,
      addressText: { not: null },
    },
    select: { id: true, locationId: true, addressText: true, placedAt: true },
  });
  // Sorted here, so that the database reads open orders by their index rather than all by time.
  orders.sort((a, b) => +a.placedAt - +b.placedAt);
  const unplaced = orders.flatMap((order) => {
    const location = locations.find(({ id }) => id === order.locationId);
    if (!location || !order.addressText) return [];
    const url = searchUrl(geocoderUrl, order.addressText, pointOf(location));
    const scope = systemScope(app, location);
    return { scope, order, url, lookupId: lookupId(app, location.id, url) };
  });
  const lookups = await app.db.addressLookup.findMany({
    where: { id: { in: unplaced.map(({ lookupId }) => lookupId) } },
  });
  const byId = new Map(lookups.map((lookup) => [lookup.id, lookup]));
  return unplaced.map((each) => ({ ...each, lookup: byId.get(each.lookupId) }));
}

/** Null if the order has since been placed, erased or given another address. */
async function stillUnplaced(change: Change, { order }: Unplaced): Promise<Order | null> {
  const row = await findOrder(change, order.id);
  if (isRefusal(row) || row.addressText !== order.addressText) return null;
  return row.addressLat === null && row.geocodedAt === null ? row : null;
}

async function place(unplaced: Unplaced, { point }: FoundPoint): Promise<void> {
  await changeLocation(unplaced.scope, async (change) => {
    const row = await stillUnplaced(change, unplaced);
    const placed = { geocodedAt: change.now, addressLat: point?.lat, addressLng: point?.lng };
    return row && saveOrder(change, row, placed, null);
  });
}

/** Of several servers, only the one that finds the lookup still due under the lock gets it. */
async function claim(unplaced: Unplaced): Promise<boolean> {
  const { scope, order, lookupId: id } = unplaced;
  const outcome = await changeLocation(scope, async (change) => {
    const lookup = await change.tx.addressLookup.findUnique({ where: { id } });
    if (!isDue(lookup, change.now) || !(await stillUnplaced(change, unplaced))) return false;
    await recordAttempt(change, id, order.id);
    return true;
  });
  return outcome === true;
}

/**
 * Places the orders whose address is remembered, and asks the geocoder about one more. Addresses
 * that have failed least go first, so one that always fails holds up no other.
 */
export async function geocodeNextOrder(app: App): Promise<void> {
  if (!app.settings.GEOCODER_URL) return;
  const unplaced = await unplacedOrders(app, app.settings.GEOCODER_URL);
  const now = app.now();
  const remembered = unplaced.flatMap((each) => {
    const answer = answerIn(each.lookup, now);
    return answer ? { each, answer } : [];
  });
  for (const { each, answer } of remembered.slice(0, REMEMBERED_PER_RUN)) await place(each, answer);

  const [next] = unplaced
    .filter(({ lookup }) => isDue(lookup, now))
    .sort((a, b) => (a.lookup?.attempts ?? 0) - (b.lookup?.attempts ?? 0));
  if (!next || isRefusal(await takeTurn(app)) || !(await claim(next))) return;
  const found = await ask(app, next.lookupId, next.url);
  if (!isRefusal(found)) await place(next, found);
}
