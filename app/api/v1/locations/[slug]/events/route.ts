import { ordersApi } from '@/lib/api/endpoints/orders';
import { stillHolds } from '@/lib/server/features/access/guard';
import { route } from '@/lib/server/features/access/route';
import { streamEvents } from '@/lib/server/features/board/stream-events';

export const GET = route(ordersApi.events, async ({ context, scope, query }) => {
  // A reconnecting EventSource repeats its first URL, so the header is the newer cursor.
  const lastEventId = /^\d{1,10}$/.exec(context.request.headers.get('Last-Event-ID') ?? '');
  const after = lastEventId ? Number(lastEventId[0]) : query.after;
  return streamEvents(scope, { ...query, after }, () => stillHolds(context, scope));
});
