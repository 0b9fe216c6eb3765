import { MINUTE_MS } from '@/lib/domain/time';
import type { Place } from './places';
import { TIME_EXPIRES_MS } from './road-times';

/** OSRM takes 10,000 pairs and Valhalla 2,500, but a small request is answered in time. */
const MAX_PAIRS = 600;
/** The map may have been mended since. */
const RETRY_UNUSABLE_MS = 10 * MINUTE_MS;

/** One request: the time from each source to each target. */
export interface Block {
  sources: Place[];
  targets: Place[];
}

function isMissing(from: Place, to: Place, nowMs: number): boolean {
  const leg = from.legs.get(to);
  if (!leg) return true;
  return nowMs - leg.answeredMs >= (leg.ms === null ? RETRY_UNUSABLE_MS : TIME_EXPIRES_MS / 2);
}

/**
 * The most pressing pairs that are missing among these places, and no pair that is known. Sources
 * that lack the same targets share a request, so new places cost two: to them, and from them.
 */
export function nextBlock(wish: Place[], nowMs: number): Block | null {
  const places = wish.filter(({ refusedMs = -Infinity }) => nowMs - refusedMs >= RETRY_UNUSABLE_MS);
  if (places.length < 2) return null;
  const rows = places
    .map((source) => ({ source, targets: places.filter((to) => isMissing(source, to, nowMs)) }))
    .filter(({ targets }) => targets.length > 0);
  const targets = rows[0]?.targets;
  if (!targets) return null;
  const sources = rows
    .filter((row) => targets.every((target) => row.targets.includes(target)))
    .map(({ source }) => source);
  return { sources: sources.slice(0, Math.floor(MAX_PAIRS / targets.length)), targets };
}
