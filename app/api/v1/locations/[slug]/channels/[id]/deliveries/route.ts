import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { listChannelMessages } from '@/lib/server/features/channels/channel-settings';

export const GET = route(channelsApi.deliveries, ({ scope, params }) =>
  listChannelMessages(scope, params.id),
);
