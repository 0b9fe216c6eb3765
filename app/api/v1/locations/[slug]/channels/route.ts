import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { addChannel, listChannels } from '@/lib/server/features/channels/channel-settings';

export const GET = route(channelsApi.list, async ({ scope }) => ({
  channels: await listChannels(scope),
}));

export const POST = route(channelsApi.add, ({ scope, body }) => addChannel(scope, body));
