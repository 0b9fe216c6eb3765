import { forget, keysStartingWith, recall, remember } from './device-storage';
import type { KeptDraft } from './kept-draft';

export type ParkedDraft = KeptDraft & { parkedAtMs: number };

/** One person's parked drafts at one location. Each has a key of its own, so two tabs lose none. */
export interface Parking {
  list: () => ParkedDraft[];
  count: () => number;
  /** False if the device would not keep it. */
  park: (draft: ParkedDraft) => boolean;
  remove: (externalId: string) => void;
}

const listeners = new Set<() => void>();

/** Calls back when any tab parks a draft or takes one up. Returns the way to stop. */
export function onParking(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

export function parkingOf(viewerId: string, locationId: string): Parking {
  // Below the key of the draft in hand, so that signing out counts and clears these too.
  const prefix = `draft:${viewerId}:${locationId}:`;
  const announce = (): void => listeners.forEach((listener) => listener());
  return {
    list: () =>
      keysStartingWith(prefix)
        .flatMap((key) => recall<ParkedDraft>(key) ?? [])
        .sort((a, b) => a.parkedAtMs - b.parkedAtMs),
    count: () => keysStartingWith(prefix).length,
    park(draft) {
      remember(prefix + draft.externalId, draft);
      announce();
      return recall(prefix + draft.externalId) !== undefined;
    },
    remove(externalId) {
      forget(prefix + externalId);
      announce();
    },
  };
}
