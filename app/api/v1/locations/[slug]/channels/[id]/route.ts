import { channelsApi } from '@/lib/api/endpoints/channels';
import { editChannel, removeChannel } from '@/lib/server/channels/channel-settings';
import { route } from '@/lib/server/http/route';

export const PATCH = route(channelsApi.edit, ({ scope, params, body }) =>
  editChannel(scope, params.id, body),
);

export const DELETE = route(channelsApi.remove, ({ scope, params }) =>
  removeChannel(scope, params.id),
);
