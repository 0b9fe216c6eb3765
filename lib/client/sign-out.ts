import type { Problem } from '@/lib/api/problem';
import { api } from './api';
import { requestTo } from './api-request';
import { forget, forgetPrivate, keysStartingWith, recall, stopRemembering } from './device-storage';
import { draftKeysOf, type KeptDraft } from './kept-draft';
import type { OrderStore } from './order-store';
import { request } from './request';
import { hasDishes } from './order-draft';

const CHANNEL = 'ticketrail:sign-out';

/** Whose request to sign out is under way in this tab. */
let leavingId: string | null = null;

/** An outbox's keys are `pending:<location>:<viewer>:<action>`. */
function actionKeysOf(viewerId: string): string[] {
  return keysStartingWith('pending:').filter((key) => key.split(':')[2] === viewerId);
}

/** A person's unanswered actions and their drafts that have a dish, at every location. */
export function countUnsent({ viewerId, state }: OrderStore): number {
  const drafts = draftKeysOf(viewerId).filter((key) => {
    const kept = recall<KeptDraft>(key);
    return kept && hasDishes(kept.draft);
  });
  // Where storage is switched off, the open location's actions are in memory alone.
  return Math.max(actionKeysOf(viewerId).length, state.getState().pendingCount) + drafts.length;
}

function clearAndLeave(viewerId: string): void {
  // A page saves its board as it is hidden, which would be after the clearing.
  stopRemembering();
  [...actionKeysOf(viewerId), ...draftKeysOf(viewerId)].forEach(forget);
  forgetPrivate();
  location.replace('/sign-in');
}

function finishSignOut(viewerId: string): void {
  // Other tabs hold actions in memory, and would send them under the next person's session.
  new BroadcastChannel(CHANNEL).postMessage(viewerId);
  clearAndLeave(viewerId);
}

/** Only the server can end a session. If it does not, nothing is deleted, and the reason is returned. */
export async function signOut(viewerId: string): Promise<Problem | null> {
  leavingId = viewerId;
  const reply = await request(requestTo(api.installation.signOut));
  if (reply.ok || reply.problem.status === 401) {
    finishSignOut(viewerId);
    return null;
  }
  leavingId = null;
  return reply.problem;
}

/**
 * The event stream has found the session ended, perhaps ahead of the reply to signing out. A session
 * that only expired keeps what is unsent, and a reload leads through sign-in and back.
 */
export function leaveEndedSession(): void {
  if (leavingId) finishSignOut(leavingId);
  else location.reload();
}

/** Leaves when another tab signs out. Returns the way to stop listening. */
export function followSignOut(): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data: viewerId }: MessageEvent<string>) => {
    if (!leavingId) clearAndLeave(viewerId);
  };
  return () => channel.close();
}
