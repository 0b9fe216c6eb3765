import { forget, keysStartingWith, PRIVATE, recall, remember } from './device-storage';
import type { Draft } from './order-draft';

/** The draft outlives Escape and a reload, and its id makes it one order however often it is sent. */
export interface KeptDraft {
  externalId: string;
  draft: Draft;
  /** That of its amounts. Drafts kept by 0.1.0 have none. */
  currency?: string;
  /** The first request that went unanswered, and so may have made the order. */
  unanswered?: string;
}

/** Like an unsent action, a draft waits for its author when their session expires. */
export function draftKeysOf(viewerId: string): string[] {
  return keysStartingWith(keyOf(viewerId, ''));
}

function keyOf(viewerId: string, locationId: string): string {
  return `draft:${viewerId}:${locationId}`;
}

/** Where 0.1.0 kept a draft. */
function formerKeyOf(locationId: string): string {
  return `${PRIVATE}draft:${locationId}`;
}

export function recallDraft(viewerId: string, locationId: string): KeptDraft | undefined {
  const kept =
    recall<KeptDraft>(keyOf(viewerId, locationId)) ?? recall<KeptDraft>(formerKeyOf(locationId));
  // The form of 0.1.0 kept an empty line to type in.
  const lines = kept?.draft.lines.filter(({ name }) => name.trim()) ?? [];
  return kept && { ...kept, draft: { ...kept.draft, lines } };
}

export function keepDraft(viewerId: string, locationId: string, kept: KeptDraft): void {
  remember(keyOf(viewerId, locationId), kept);
  forget(formerKeyOf(locationId));
}

export function forgetDraft(viewerId: string, locationId: string): void {
  forget(keyOf(viewerId, locationId));
}
