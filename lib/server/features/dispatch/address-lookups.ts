import type { FoundPoint } from '@/lib/api/riders';
import { pointOf } from '@/lib/domain/geo';
import { DAY_MS, HOUR_MS, SECOND_MS } from '@/lib/domain/time';
import type { App, Change } from '../../platform/context';
import type { AddressLookup } from '../../platform/db/client';
import { isRefusal, type Refusal } from '../../platform/refusal';
import { keyedDigest } from '../../platform/secrets';

const ANSWERS_KEPT_MS = 30 * DAY_MS;
/** Longer than a search may take, so that a second server leaves an address to the first. */
const FIRST_RETRY_MS = 30 * SECOND_MS;
const MAX_RETRY_MS = HOUR_MS;

/** Case and spacing make no other address. Another geocoder, or area to search, may answer otherwise. */
export function lookupId({ secret }: App, locationId: string, url: URL): string {
  const question = new URL(url);
  const text = url.searchParams.get('q') ?? '';
  question.searchParams.set('q', text.normalize().toLowerCase().replace(/\s+/g, ' ').trim());
  return keyedDigest(secret, `lookup ${locationId} ${question}`);
}

export function isDue(lookup: AddressLookup | null | undefined, now: Date): boolean {
  return !lookup || lookup.askAgainAt <= now;
}

export function answerIn(lookup: AddressLookup | null | undefined, now: Date): FoundPoint | null {
  return lookup?.isAnswered && !isDue(lookup, now) ? { point: pointOf(lookup) } : null;
}

/** Counts as a failure until an answer is recorded, which also covers a server that dies asking. */
export async function recordAttempt(
  { tx, location, now }: Change,
  id: string,
  orderId: string | null,
): Promise<void> {
  const failures = (await tx.addressLookup.findUnique({ where: { id } }))?.attempts ?? 0;
  const attempt = {
    isAnswered: false,
    attempts: failures + 1,
    askAgainAt: new Date(+now + Math.min(MAX_RETRY_MS, FIRST_RETRY_MS * 2 ** failures)),
  };
  await tx.addressLookup.upsert({
    where: { id },
    create: { id, locationId: location.id, orderId, ...attempt },
    update: attempt,
  });
}

/** Only updates, so that a lookup which was erased while the geocoder thought does not come back. */
export async function recordOutcome(
  { db, now }: App,
  id: string,
  outcome: FoundPoint | Refusal,
): Promise<void> {
  const after = (ms: number): Date => new Date(+now() + ms);
  if (!isRefusal(outcome)) {
    const { lat = null, lng = null } = outcome.point ?? {};
    await db.addressLookup.updateMany({
      where: { id },
      data: { isAnswered: true, lat, lng, attempts: 0, askAgainAt: after(ANSWERS_KEPT_MS) },
    });
  } else if (outcome.retryAfterSeconds) {
    await db.addressLookup.updateMany({
      where: { id, isAnswered: false },
      data: { askAgainAt: after(outcome.retryAfterSeconds * SECOND_MS) },
    });
  }
}
