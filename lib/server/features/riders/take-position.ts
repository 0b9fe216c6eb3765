import type { Rider } from '../../platform/db/client';
import type { RequestContext } from '../../platform/http/request-context';
import { readTrackerMessage } from './tracker-formats';

/** Always 200: the apps repeat anything else for ever, and hold later points behind it. */
export function takePosition(
  { app, request }: RequestContext,
  rider: Rider,
  body: Buffer,
): Response {
  const now = app.now();
  const { position, isOwnTracks } = readTrackerMessage(
    new URL(request.url).search,
    String(body),
    now,
  );
  if (position) app.positions.offer(rider, position, now);
  return isOwnTracks && request.method === 'POST' ? Response.json([]) : new Response(null);
}
