import type { EventQuery } from '@/lib/api/board';
import { may } from '@/lib/domain/roles';
import { SECOND_MS } from '@/lib/domain/time';
import type { Scope } from '../../platform/context';
import type { Follower } from '../../platform/events/feed';
import { logFault } from '../../platform/monitoring/log';
import { eventFrame, frame, rawFrame } from './event-frames';

const BUFFER_BYTES = 256 * 1024;

/** Catches a credential that expired, or whose revocation this server did not hear of. */
const RECHECK_MS = 30 * SECOND_MS;

/** Spread out, so that screens that connected together are not all checked together. */
function nextRecheckMs(): number {
  return Date.now() + RECHECK_MS * (1 + Math.random());
}

const HEADERS = {
  'Content-Type': 'text/event-stream; charset=utf-8',
  // Without these, compression and proxies hold events back until a buffer fills.
  'Cache-Control': 'no-store, no-transform',
  'X-Accel-Buffering': 'no',
};

/** `isStillAllowed` proves the caller's credential and role afresh. */
export function streamEvents(
  scope: Scope,
  { after, follow }: EventQuery,
  isStillAllowed: () => Promise<boolean>,
): Response {
  const { app, location } = scope;
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let isOpen = true;
  let wasBlocked = false;
  let recheckAtMs = nextRecheckMs();
  let shownPositions: string | undefined;

  const write = (bytes: Uint8Array): void => {
    if (isOpen) controller.enqueue(bytes);
  };

  const follower: Follower = {
    subjectIds: [scope.actor.id, location.id],
    cursor: after ?? null,
    hasRoom() {
      wasBlocked = (controller.desiredSize ?? 0) <= 0;
      return isOpen && !wasBlocked;
    },
    send: (event) => write(eventFrame(event, scope)),
    reset: (seq) => write(frame('reset', { seq }, seq)),
    showPositions(json) {
      if (json === shownPositions || wasBlocked || !may(scope.actor.role, 'operate')) return;
      shownPositions = json;
      write(rawFrame('positions', json));
    },
    heartbeat() {
      if (wasBlocked) return;
      const { isSaving } = app.writes;
      write(
        frame('heartbeat', { seq: follower.cursor, serverTime: app.now().toISOString(), isSaving }),
      );
      if (!follow) follower.end();
      else if (Date.now() > recheckAtMs) follower.recheckAccess();
    },
    recheckAccess() {
      recheckAtMs = nextRecheckMs();
      isStillAllowed().then(
        (isAllowed) => isAllowed || follower.end(),
        (error: unknown) => isOpen && logFault(app.log, 'checking a stream’s access', error),
      );
    },
    end() {
      if (isOpen) controller.close();
      leave();
    },
  };

  const stream = new ReadableStream<Uint8Array>(
    {
      start: (given) => void (controller = given),
      pull: () => void (wasBlocked && app.hub.wake(location.id)),
      cancel: leave,
    },
    new ByteLengthQueuingStrategy({ highWaterMark: BUFFER_BYTES }),
  );
  const unfollow = app.hub.follow(location.id, follower);

  function leave(): void {
    isOpen = false;
    unfollow();
  }

  return new Response(stream, { headers: HEADERS });
}
