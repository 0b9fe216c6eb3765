import { webhooksApi } from '@/lib/api/endpoints/channels';
import { route } from '@/lib/server/features/access/route';
import { addWebhook, listWebhooks } from '@/lib/server/features/webhooks/webhook-settings';

export const GET = route(webhooksApi.list, async ({ scope }) => ({
  webhooks: await listWebhooks(scope),
}));

export const POST = route(webhooksApi.add, ({ scope, body }) => addWebhook(scope, body.url));
