import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { retryDelivery } from '@/lib/server/features/channels/channel-settings';

export const POST = route(channelsApi.retry, ({ scope, params }) =>
  retryDelivery(scope, params.id),
);
