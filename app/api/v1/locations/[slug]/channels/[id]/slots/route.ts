import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { previewSlots } from '@/lib/server/features/channels/reread-orders';

export const GET = route(channelsApi.previewSlots, ({ scope, params, query }) =>
  previewSlots(scope, params.id, query),
);
