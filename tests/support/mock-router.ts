import { encode } from '@placemarkio/polyline';
import { distanceKm } from '@/lib/domain/geo';
import { askForRoads } from '@/lib/server/features/routing/ask-for-roads';
import { mockService } from './mock-service';

/** Slower than the default pace, and slower still northward, so that a transposed matrix shows. */
export const roadSeconds = (from, to) =>
  Math.round(distanceKm(from, to) * (to.lat > from.lat ? 400 : 330));

/** Every road goes north or south first, and then east or west. */
export const cornerOf = (from, to) => ({ lat: to.lat, lng: from.lng });

const polyline = (from, to, precision) =>
  encode(
    [from, cornerOf(from, to), to].map(({ lat, lng }) => [lng, lat]),
    precision,
  );
const refusal = (body) => ({ status: 400, body });

/** After docs/http.md and src/engine/plugins/table.cpp of Project-OSRM/osrm-backend. */
function osrm(router, { method, url }) {
  const [, service, list] = /\/(table|route)\/v1\/\w+\/([-\d.,;]+)$/.exec(url.pathname) ?? [];
  if (method !== 'GET' || !service) return refusal({ code: 'InvalidUrl' });
  const points = list.split(';').map((pair) => {
    const [lng, lat] = pair.split(',').map(Number);
    return { lat, lng };
  });
  if (points.length < 2) return refusal({ code: 'InvalidOptions' });
  if (points.some(router.refuses)) return refusal({ code: 'NoSegment' });
  if (service === 'route') {
    const [from, to] = points.map(router.snap);
    return { body: { code: 'Ok', routes: [{ geometry: polyline(from, to, 5) }] } };
  }
  const [sources, targets] = ['sources', 'destinations'].map(
    (name) =>
      url.searchParams
        .get(name)
        ?.split(';')
        .map((index) => points[index]) ?? points,
  );
  if (sources.length * targets.length > 100 * 100) return refusal({ code: 'TooBig' });
  const waypoints = (some) =>
    some.map(router.snap).map(({ lat, lng }) => ({ location: [lng, lat] }));
  const durations = router.table(sources, targets);
  return {
    body: { code: 'Ok', durations, sources: waypoints(sources), destinations: waypoints(targets) },
  };
}

/** After what Valhalla 3.9 answers in tests/valhalla/monaco.test.ts. */
function valhalla(router, { method, url, body }) {
  const service = /\/(sources_to_targets|route)$/.exec(url.pathname)?.[1];
  if (method !== 'POST' || !service) return { status: 404, body: { error_code: 106 } };
  const asked = JSON.parse(body);
  const [sources, targets, locations] = [asked.sources, asked.targets, asked.locations].map(
    (some = []) => some.map(({ lat, lon }) => ({ lat, lng: lon })),
  );
  if (locations.some(router.refuses)) return refusal({ error_code: 171 });
  if (service === 'route') {
    const [from, to] = locations.map(router.snap);
    return { body: { trip: { legs: [{ shape: polyline(from, to, 6) }] } } };
  }
  if (sources.length * targets.length > 2500) return refusal({ error_code: 150 });
  if ([...sources, ...targets].some(router.refuses)) return refusal({ error_code: 170 });
  const snapped = (some) => some.map(router.snap).map(({ lat, lng }) => ({ lat, lon: lng }));
  const rows = router.table(sources, targets).map((row) => row.map((time) => ({ time })));
  return {
    body: { sources_to_targets: rows, sources: snapped(sources), targets: snapped(targets) },
  };
}

/** A router on loopback. A test spoils it through `seconds`, `snap`, `refuses` or `instead`. */
export async function mockRouter(kind = 'osrm') {
  const router = await mockService(
    async (request) => (await router.instead(request)) ?? { osrm, valhalla }[kind](router, request),
  );
  return Object.assign(router, {
    env: { ROUTING_URL: router.origin, ROUTING_KIND: kind },
    pairsAsked: 0,
    seconds: roadSeconds,
    snap: (point) => point,
    refuses: () => false,
    instead: () => undefined,
    table(sources, targets) {
      router.pairsAsked += sources.length * targets.length;
      return sources.map((from) => targets.map((to) => router.seconds(from, to)));
    },
  });
}

/** One tick of the timed job, and all that it started. */
export async function fetchRoads(app) {
  const inFlight = new Map();
  await askForRoads(app, inFlight, new AbortController().signal);
  await Promise.all(inFlight.values());
}
