import { webhooksApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { listMessages } from '@/lib/server/features/webhooks/webhook-settings';

export const GET = route(webhooksApi.messages, ({ scope, params }) =>
  listMessages(scope, params.id),
);
