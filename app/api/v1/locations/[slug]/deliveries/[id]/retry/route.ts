import { channelsApi } from '@/lib/api/endpoints/channels';
import { retryDelivery } from '@/lib/server/channels/channel-settings';
import { route } from '@/lib/server/http/route';

export const POST = route(channelsApi.retry, ({ scope, params }) =>
  retryDelivery(scope, params.id),
);
