import { channelsApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { testConnection } from '@/lib/server/features/channels/test-connection';

export const POST = route(channelsApi.test, ({ scope, params }) =>
  testConnection(scope, params.id),
);
