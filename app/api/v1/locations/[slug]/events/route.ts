import { ordersApi } from '@/lib/api/endpoints/orders';
import { streamEvents } from '@/lib/server/events/stream-events';
import { stillHolds } from '@/lib/server/http/guard';
import { route } from '@/lib/server/http/route';

export const GET = route(ordersApi.events, async ({ visit, scope, query }) => {
  // A reconnecting EventSource repeats its first URL, so the header is the newer cursor.
  const lastEventId = /^\d{1,10}$/.exec(visit.request.headers.get('Last-Event-ID') ?? '');
  const after = lastEventId ? Number(lastEventId[0]) : query.after;
  return streamEvents(scope, { ...query, after }, () => stillHolds(visit, scope));
});
