const FIRST_DELAY_MS = 200;
const MAX_DELAY_MS = 3000;

/** Doubles with each earlier failure. The jitter keeps screens from all retrying at once. */
export function backoffMs(earlierFailures: number, maxDelayMs: number): number {
  const ceilingMs = Math.min(maxDelayMs, FIRST_DELAY_MS * 2 ** earlierFailures);
  return ceilingMs * (0.5 + Math.random() / 2);
}

/** Waits longer after each failure, with jitter, unless there is reason to try at once. */
export class Backoff {
  private failures = 0;
  private endWait: (() => void) | undefined;

  constructor(private readonly maxDelayMs = MAX_DELAY_MS) {}

  wait(): Promise<void> {
    return this.pause(backoffMs(this.failures++, this.maxDelayMs));
  }

  pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.endWait = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Forgets the failures, and ends a wait in progress. */
  reset(): void {
    this.failures = 0;
    this.endWait?.();
  }
}
