import {
  RateLimiterMemory,
  RateLimiterPrisma,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible';
import { REQUESTS_PER_MINUTE } from '@/lib/api/limits';
import type { Db } from '../db/client';

const GUESS_WINDOW_SECONDS = 15 * 60;

export interface Limiters {
  requests: RateLimiterAbstract;
  guessesPerAccount: RateLimiterAbstract;
  guessesPerAddress: RateLimiterAbstract;
}

export function createLimiters(db: Db): Limiters {
  // Guesses are counted in the database, so that a restart or a second server gives no more.
  const guesses = (keyPrefix: string, points: number): RateLimiterAbstract =>
    new RateLimiterPrisma({
      storeClient: db,
      tableName: 'attempt',
      clearExpiredByTimeout: false,
      duration: GUESS_WINDOW_SECONDS,
      keyPrefix,
      points,
    });
  return {
    requests: new RateLimiterMemory({ points: REQUESTS_PER_MINUTE, duration: 60 }),
    guessesPerAccount: guesses('account', 10),
    guessesPerAddress: guesses('address', 50),
  };
}
