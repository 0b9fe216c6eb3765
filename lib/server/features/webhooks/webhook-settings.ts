import { randomBytes } from 'node:crypto';
import {
  webhookDto,
  type IssuedWebhook,
  type MessageDto,
  type WebhookDto,
} from '@/lib/api/channels';
import type { Scope } from '../../platform/context';
import { newId } from '../../platform/ids';
import { checkOutsideUrl } from '../../platform/outside/call-outside';
import { notFound, type Outcome } from '../../platform/refusal';
import { seal } from '../../platform/secrets';
import { changeLocation } from '../../platform/write/change-location';
import { SECRET_PREFIX } from './webhook-job';

const LOGGED = 50;

export async function listWebhooks({ app, location }: Scope): Promise<WebhookDto[]> {
  const rows = await app.db.webhook.findMany({
    where: { locationId: location.id },
    orderBy: { url: 'asc' },
  });
  return rows.map((row) => webhookDto.parse(row));
}

export async function addWebhook(scope: Scope, url: string): Outcome<IssuedWebhook> {
  const webhook = {
    id: newId(),
    url,
    isEnabled: true,
    secret: SECRET_PREFIX + randomBytes(32).toString('base64'),
  };
  return (
    checkOutsideUrl(scope.app, 'url', url) ??
    changeLocation(
      scope,
      async ({ tx, app, location }) => {
        await tx.webhook.create({
          data: { ...webhook, locationId: location.id, secret: seal(app.secret, webhook.secret) },
        });
        return webhook;
      },
      { isSecret: true },
    )
  );
}

export function switchWebhook(scope: Scope, id: string, isEnabled: boolean): Outcome<WebhookDto> {
  return changeLocation(scope, async ({ tx, location }) => {
    const [row] = await tx.webhook.updateManyAndReturn({
      where: { id, locationId: location.id },
      data: { isEnabled },
    });
    return row ? webhookDto.parse(row) : notFound('webhook');
  });
}

export function removeWebhook(scope: Scope, id: string): Outcome<null> {
  return changeLocation(scope, async ({ tx, location }) => {
    const { count } = await tx.webhook.deleteMany({ where: { id, locationId: location.id } });
    if (count === 0) return notFound('webhook');
    await tx.job.deleteMany({ where: { targetId: id } });
    return null;
  });
}

export async function listMessages(
  { app, location }: Scope,
  targetId: string,
): Outcome<{ messages: MessageDto[] }> {
  if (!(await app.db.webhook.count({ where: { id: targetId, locationId: location.id } })))
    return notFound('webhook');
  const jobs = await app.db.job.findMany({
    where: { targetId },
    orderBy: [{ createdAt: 'desc' }, { seq: 'desc' }],
    take: LOGGED,
  });
  return {
    messages: jobs.map(({ id, status, attempts, result, createdAt, payload }) => {
      const { type, data } = JSON.parse(payload);
      return {
        id,
        type,
        orderNumber: data.displayNumber,
        status,
        attempts,
        result,
        createdAt: createdAt.toISOString(),
      };
    }),
  };
}

export function resendMessage(scope: Scope, id: string): Outcome<null> {
  return changeLocation(scope, async ({ tx, location, now }) => {
    const job = await tx.job.findUnique({
      where: { id, locationId: location.id, kind: 'webhook' },
    });
    if (!job) return notFound('message');
    await tx.job.update({ where: { id }, data: { status: 'pending', attempts: 0, runAt: now } });
    // Later messages of this order were put off until its next attempt, which is now.
    await tx.job.updateMany({
      where: { lane: job.lane, status: 'pending', attempts: 0 },
      data: { runAt: now },
    });
    return null;
  });
}
