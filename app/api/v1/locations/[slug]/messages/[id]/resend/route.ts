import { webhooksApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/http/route';
import { resendMessage } from '@/lib/server/webhooks/webhook-settings';

export const POST = route(webhooksApi.resend, ({ scope, params }) =>
  resendMessage(scope, params.id),
);
