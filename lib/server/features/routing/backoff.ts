import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';

const FIRST_PAUSE_MS = 5 * SECOND_MS;
const MAX_PAUSE_MS = 5 * MINUTE_MS;

/** A pause that doubles with each failure in a row. */
export class Backoff {
  private failures = 0;
  private untilMs = 0;

  isPaused(nowMs: number): boolean {
    return nowMs < this.untilMs;
  }

  /** True for the first failure of a row. Calls that were in flight together count as one. */
  fail(nowMs: number): boolean {
    if (this.isPaused(nowMs)) return false;
    this.untilMs = nowMs + Math.min(MAX_PAUSE_MS, FIRST_PAUSE_MS * 2 ** this.failures);
    return ++this.failures === 1;
  }

  /** True if this ends a row of failures. */
  succeed(nowMs: number): boolean {
    if (this.failures === 0 || this.isPaused(nowMs)) return false;
    this.failures = 0;
    return true;
  }
}
