import { channelsApi } from '@/lib/api/endpoints/channels';
import { addChannel, listChannels } from '@/lib/server/channels/channel-settings';
import { route } from '@/lib/server/http/route';

export const GET = route(channelsApi.list, async ({ scope }) => ({
  channels: await listChannels(scope),
}));

export const POST = route(channelsApi.add, ({ scope, body }) => addChannel(scope, body));
