import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { editChannel, removeChannel } from '@/lib/server/features/channels/channel-settings';

export const PATCH = route(channelsApi.edit, ({ scope, params, body }) =>
  editChannel(scope, params.id, body),
);

export const DELETE = route(channelsApi.remove, ({ scope, params }) =>
  removeChannel(scope, params.id),
);
