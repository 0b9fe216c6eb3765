import { z } from 'zod';
import type { FoundPoint } from '@/lib/api/riders';
import { isPossiblePoint, pointOf } from '@/lib/domain/geo';
import { SECOND_MS } from '@/lib/domain/time';
import type { App, Scope } from '../../platform/context';
import { spend } from '../../platform/rate-limits';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { findOrder, saveOrder } from '../orders/change-order';

const TIMEOUT_MS = 8 * SECOND_MS;
/** About 30 km each way: a street of the same name in another town is no use. */
const REACH_DEGREES = 0.3;

const matches = z.array(z.object({ lat: z.coerce.number(), lon: z.coerce.number() }));

function searchUrl(base: string, { location }: Scope, text: string, isNearby: boolean): URL {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/\/(?:search\/?)?$/, '')}/search`;
  const centre = isNearby ? pointOf(location) : null;
  const box =
    centre &&
    [-1, 1].flatMap((side) =>
      [centre.lng, centre.lat].map((degrees) => degrees + side * REACH_DEGREES),
    );
  const params = {
    q: text,
    format: 'json',
    limit: '1',
    ...(box && { viewbox: box.join(), bounded: '1' }),
  };
  for (const [name, value] of Object.entries(params)) url.searchParams.set(name, value);
  return url;
}

export async function geocode(scope: Scope, text: string, isNearby = false): Outcome<FoundPoint> {
  const { settings, limiters } = scope.app;
  if (!settings.GEOCODER_URL)
    return refuse('not_found', 'No geocoder is configured. Set GEOCODER_URL.');
  const limited = await spend(limiters.geocoder, 'all', 'address searches');
  if (limited) return limited;
  try {
    const response = await fetch(searchUrl(settings.GEOCODER_URL, scope, text, isNearby), {
      headers: { 'User-Agent': `Ticketrail (${settings.PUBLIC_URL ?? 'self-hosted order board'})` },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const points = matches.parse(await response.json()).map(({ lat, lon }) => ({ lat, lng: lon }));
    return { point: points.find(isPossiblePoint) ?? null };
  } catch {
    return refuse('unavailable', 'The geocoder did not answer. Drop a pin instead.');
  }
}

/** Looks up one address without coordinates. Each is asked about once, found or not. */
export async function geocodeNextOrder(app: App): Promise<void> {
  if (!app.settings.GEOCODER_URL) return;
  const locations = await app.db.location.findMany({ select: { id: true } });
  const waiting = await app.db.order.findFirst({
    where: {
      locationId: { in: locations.map(({ id }) => id) },
      finishedAt: null,
      type: 'DELIVERY',
      addressLat: null,
      geocodedAt: null,
      addressText: { not: null },
    },
    include: { location: true },
  });
  if (!waiting?.addressText) return;

  const scope = systemScope(app, waiting.location);
  const found = await geocode(scope, waiting.addressText, true);
  if (isRefusal(found)) return;
  await changeLocation(scope, async (change) => {
    const row = await findOrder(change, waiting.id);
    if (isRefusal(row) || row.addressText !== waiting.addressText || row.addressLat !== null)
      return null;
    return saveOrder(
      change,
      row,
      { geocodedAt: change.now, addressLat: found.point?.lat, addressLng: found.point?.lng },
      null,
    );
  });
}
