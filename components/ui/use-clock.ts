import { useSyncExternalStore } from 'react';
import { onTick, tickedNow } from '@/lib/client/server-clock';

/** Something that follows from the server's time. It renders only when that something changes. */
export function useClock<T extends string | number | boolean | null>(
  derive: (nowMs: number) => T,
): T {
  const read = (): T => derive(tickedNow());
  return useSyncExternalStore(onTick, read, read);
}

const COARSE_MS = 5000;

/** The server's time in steps, for what need not follow every second. */
export function useCoarseNow(): number {
  return useClock((nowMs) => nowMs - (nowMs % COARSE_MS));
}
