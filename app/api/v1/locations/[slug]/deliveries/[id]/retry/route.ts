import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { retryChannelMessage } from '@/lib/server/features/channels/channel-settings';

export const POST = route(channelsApi.retry, ({ scope, params }) =>
  retryChannelMessage(scope, params.id),
);
