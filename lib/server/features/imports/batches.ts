import type { Entry } from './reading/messages';

/** A batch holds the location's lock, so it is kept short enough that a move hardly notices. */
const BATCH_COST = 40;
/** Of an entry that is stored by statements of its own. One that shares its statements costs 1. */
export const LONE_COST = 4;

export interface Batching<T> {
  costOf: (value: T) => number;
  /** Entries with one key go in different batches, so that the later is judged against the earlier. */
  keyOf?: (value: T) => string;
}

export function* batchesOf<T>(
  entries: Entry<T>[],
  { costOf, keyOf }: Batching<T>,
): Generator<Entry<T>[]> {
  const batch: Entry<T>[] = [];
  const keys = new Set<string>();
  let cost = 0;
  for (const entry of entries) {
    const key = keyOf?.(entry.value);
    if (cost >= BATCH_COST || (key !== undefined && keys.has(key))) {
      yield batch.splice(0);
      keys.clear();
      cost = 0;
    }
    batch.push(entry);
    if (key !== undefined) keys.add(key);
    cost += costOf(entry.value);
  }
  if (batch.length > 0) yield batch;
}
