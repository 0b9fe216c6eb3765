import { channelsApi } from '@/lib/api/endpoints/channels';
import { listDeliveries } from '@/lib/server/channels/channel-settings';
import { route } from '@/lib/server/http/route';

export const GET = route(channelsApi.deliveries, ({ scope, params }) =>
  listDeliveries(scope, params.id),
);
