import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { receiveDelivery } from '@/lib/server/features/channels/intake';

export const POST = route(channelsApi.receive, ({ visit, scope, channel, bytes }) =>
  receiveDelivery(scope, channel, { headers: visit.request.headers, bytes }),
);
