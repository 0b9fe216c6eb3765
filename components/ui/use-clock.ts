import { useSyncExternalStore } from 'react';
import { onTick, tickedNow } from '@/lib/client/server-clock';

/** Something that follows from the server's time. It renders only when that something changes. */
export function useClock<T extends string | number | boolean | null>(
  derive: (nowMs: number) => T,
): T {
  const read = (): T => derive(tickedNow());
  return useSyncExternalStore(onTick, read, read);
}
