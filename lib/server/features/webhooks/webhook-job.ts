import { createHmac } from 'node:crypto';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';
import { enqueue } from '../../platform/jobs/enqueue';
import type { JobKind } from '../../platform/jobs/job-kind';
import { callOutside } from '../../platform/outside/call-outside';
import { unseal } from '../../platform/secrets';
import type { OrderNews } from '../orders/publish-order';

export const SECRET_PREFIX = 'whsec_';

export async function queueWebhooks(change: Change, { before, order }: OrderNews): Promise<void> {
  if (before?.version === order.version) return;
  const webhooks = await change.tx.webhook.findMany({
    where: { locationId: change.location.id, isEnabled: true },
    select: { id: true },
  });
  const type = !before
    ? 'order.created'
    : before.status === order.status
      ? 'order.updated'
      : 'order.status_changed';
  for (const { id } of webhooks) {
    const data = {
      ...order,
      trackingUrl: change.baseUrl ? change.baseUrl + order.trackingUrl : null,
    };
    const payload = JSON.stringify({
      type,
      timestamp: change.now,
      location: change.location.slug,
      data,
    });
    await enqueue(change, {
      kind: 'webhook',
      targetId: id,
      lane: id + order.id,
      orderId: order.id,
      payload,
    });
  }
}

/** As the Standard Webhooks specification has it. */
function signedHeaders(
  secret: string,
  id: string,
  body: string,
  now: Date,
): Record<string, string> {
  const timestamp = String(Math.floor(+now / SECOND_MS));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}

export const webhookJob: JobKind = {
  retryDelaysMs: [
    5 * SECOND_MS,
    MINUTE_MS,
    5 * MINUTE_MS,
    30 * MINUTE_MS,
    2 * HOUR_MS,
    5 * HOUR_MS,
    10 * HOUR_MS,
  ],

  async run(app, { id, targetId, payload: body }) {
    const where = { id: targetId };
    const webhook = await app.db.webhook.findUnique({ where });
    if (!webhook?.isEnabled) return { isDone: false, isHopeless: true, note: 'Switched off' };
    const headers = signedHeaders(unseal(app.secret, webhook.secret), id, body, app.now());
    const { isOk, status, retryAfterMs } = await callOutside(app, {
      method: 'POST',
      url: webhook.url,
      headers,
      body,
    });
    const isGone = status === 410;
    if (isGone) await app.db.webhook.updateMany({ where, data: { isEnabled: false } });
    return { isDone: isOk, note: `HTTP ${status}`, retryAfterMs, isHopeless: isGone };
  },
};
