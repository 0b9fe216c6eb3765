import { z } from 'zod';
import type { FoundPoint } from '@/lib/api/riders';
import { isPossiblePoint, type Point } from '@/lib/domain/geo';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { retryAfterMsOf } from '../../platform/outside/call-outside';
import { spend } from '../../platform/rate-limits';
import { refuse, type Outcome, type Refusal } from '../../platform/refusal';

const TIMEOUT_MS = 8 * SECOND_MS;
/** About 30 km each way: a street of the same name in another town is no use. */
const REACH_DEGREES = 0.3;
/** After a 429 that does not say how long to wait. */
const DEFAULT_PAUSE_MS = MINUTE_MS;
/** The pause is kept with the rate limits, where every server sees it. */
const PAUSE = { key: 'geocoder:pause' };

const matches = z.array(z.object({ lat: z.coerce.number(), lon: z.coerce.number() }));

export function searchUrl(base: string, text: string, near: Point | null): URL {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/\/(?:search\/?)?$/, '')}/search`;
  const box =
    near &&
    [-1, 1].flatMap((side) =>
      [near.lng, near.lat].map((degrees) => degrees + side * REACH_DEGREES),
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

function paused(waitMs: number): Refusal {
  const retryAfterSeconds = Math.ceil(waitMs / SECOND_MS);
  return refuse(
    'rate_limited',
    `The geocoder is busy. Try again in ${retryAfterSeconds} seconds, or drop a pin.`,
    { retryAfterSeconds },
  );
}

/** Never shortens a pause that another server has been asked for. */
async function pause({ db, now }: App, waitMs: number): Promise<Refusal> {
  const expire = new Date(+now() + waitMs);
  await db.attempt.upsert({
    where: PAUSE,
    create: { ...PAUSE, points: 0, expire },
    update: { points: 0 },
  });
  await db.attempt.updateMany({ where: { ...PAUSE, expire: { lt: expire } }, data: { expire } });
  return paused(waitMs);
}

/** Null if the geocoder may be asked now, by the count of all servers. */
export async function takeTurn({ db, limiters, now }: App): Outcome<null> {
  const pausedUntil = (await db.attempt.findUnique({ where: PAUSE }))?.expire;
  const waitMs = pausedUntil ? +pausedUntil - +now() : 0;
  return waitMs > 0 ? paused(waitMs) : spend(limiters.geocoder, 'all', 'address searches');
}

export async function search(app: App, url: URL): Outcome<FoundPoint> {
  const response = await fetch(url, {
    headers: {
      'User-Agent': `Ticketrail (${app.settings.PUBLIC_URL ?? 'self-hosted order board'})`,
    },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => null);
  const body: unknown = await response?.json().catch(() => null);

  if (response?.status === 429 || response?.status === 503) {
    const askedMs = retryAfterMsOf(response.headers.get('Retry-After') ?? undefined, app.now());
    if (askedMs > 0 || response.status === 429) return pause(app, askedMs || DEFAULT_PAUSE_MS);
  }
  const found = response?.ok ? matches.safeParse(body).data : undefined;
  if (!found) return refuse('unavailable', 'The geocoder did not answer. Drop a pin instead.');
  return { point: found.map(({ lat, lon }) => ({ lat, lng: lon })).find(isPossiblePoint) ?? null };
}
