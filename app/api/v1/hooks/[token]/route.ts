import { channelsApi } from '@/lib/api/endpoints/channels';
import { receiveDelivery } from '@/lib/server/channels/intake';
import { route } from '@/lib/server/http/route';

export const POST = route(channelsApi.receive, ({ visit, scope, channel, bytes }) =>
  receiveDelivery(scope, channel, { headers: visit.request.headers, bytes }),
);
