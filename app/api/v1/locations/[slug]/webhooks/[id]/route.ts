import { webhooksApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { removeWebhook, switchWebhook } from '@/lib/server/features/webhooks/webhook-settings';

export const PATCH = route(webhooksApi.switch, ({ scope, params, body }) =>
  switchWebhook(scope, params.id, body.isEnabled),
);

export const DELETE = route(webhooksApi.remove, ({ scope, params }) =>
  removeWebhook(scope, params.id),
);
