import { fixedPromiseMinutes } from '@/lib/domain/promise';
import { startByMs, type Timing } from '@/lib/domain/schedule';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Change, Reading } from '../../platform/context';

/** For an order that comes without a time. */
export function usualPromise(
  { location, now }: Reading,
  from: Date,
  minutes: Omit<Timing, 'promisedAt'>,
): string {
  return new Date(+from + fixedPromiseMinutes(location, minutes, +now) * MINUTE_MS).toISOString();
}

/** When an order with this timing should reach the cooks, or null if that is now. */
export function releaseAtFor({ location, now }: Change, timing: Timing): Date | null {
  const releaseMs = startByMs(timing) - location.waitMinutes * MINUTE_MS;
  return releaseMs > +now ? new Date(releaseMs) : null;
}
