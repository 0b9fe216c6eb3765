import { webhooksApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/http/route';
import { removeWebhook, switchWebhook } from '@/lib/server/webhooks/webhook-settings';

export const PATCH = route(webhooksApi.switch, ({ scope, params, body }) =>
  switchWebhook(scope, params.id, body.isEnabled),
);

export const DELETE = route(webhooksApi.remove, ({ scope, params }) =>
  removeWebhook(scope, params.id),
);
