import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { receiveChannelMessage } from '@/lib/server/features/channels/intake';

export const POST = route(channelsApi.receive, ({ context, scope, channel, bytes }) =>
  receiveChannelMessage(scope, channel, { headers: context.request.headers, bytes }),
);
