import {
  RateLimiterMemory,
  RateLimiterPrisma,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible';
import { PHOTOS_PER_MINUTE, REQUESTS_PER_MINUTE } from '@/lib/api/limits';
import type { Db } from './db/client';
import { refuse, type Outcome } from './refusal';

const GUESS_WINDOW_SECONDS = 15 * 60;

export interface Limiters {
  requests: RateLimiterAbstract;
  guessesPerAccount: RateLimiterAbstract;
  guessesPerAddress: RateLimiterAbstract;
  photos: RateLimiterAbstract;
  /** Nominatim allows one request a second. */
  geocoder: RateLimiterAbstract;
  /** Glovo allows 120 calls a minute, and no shop needs more. */
  channelCalls: RateLimiterAbstract;
}

export function createLimiters(db: Db): Limiters {
  // Counted in the database, so that a restart or a second server gives no more.
  const shared = (keyPrefix: string, points: number, duration: number): RateLimiterAbstract =>
    new RateLimiterPrisma({
      storeClient: db,
      tableName: 'attempt',
      clearExpiredByTimeout: false,
      duration,
      keyPrefix,
      points,
    });
  return {
    requests: new RateLimiterMemory({ points: REQUESTS_PER_MINUTE, duration: 60 }),
    guessesPerAccount: shared('account', 10, GUESS_WINDOW_SECONDS),
    guessesPerAddress: shared('address', 50, GUESS_WINDOW_SECONDS),
    photos: shared('photo', PHOTOS_PER_MINUTE, 60),
    geocoder: shared('geocoder', 1, 1),
    channelCalls: shared('channel', 120, 60),
  };
}

export async function spend(
  limiter: RateLimiterAbstract,
  key: string,
  what: string,
): Outcome<null> {
  const { consumedPoints, msBeforeNext } = await limiter.penalty(key);
  if (consumedPoints <= limiter.points) return null;
  const retryAfterSeconds = Math.max(1, Math.ceil(msBeforeNext / 1000));
  return refuse('rate_limited', `Too many ${what}. Try again in ${retryAfterSeconds} seconds.`, {
    retryAfterSeconds,
  });
}
