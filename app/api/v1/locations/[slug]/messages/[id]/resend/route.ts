import { webhooksApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { resendMessage } from '@/lib/server/features/webhooks/webhook-settings';

export const POST = route(webhooksApi.resend, ({ scope, params }) =>
  resendMessage(scope, params.id),
);
