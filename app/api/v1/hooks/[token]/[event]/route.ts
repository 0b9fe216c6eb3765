import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { receiveChannelMessage } from '@/lib/server/features/channels/intake';

export const POST = route(channelsApi.receiveEvent, ({ context, scope, channel, bytes, params }) =>
  receiveChannelMessage(scope, channel, {
    headers: context.request.headers,
    bytes,
    event: params.event,
  }),
);
