import { isGood, type ConnectionTest, type Finding } from '@/lib/api/channel-checks';
import type { Scope } from '../../platform/context';
import type { Channel } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { adapterOf, connectionOf, knownAddressOf } from './adapters';
import { findingFor, inEnglish } from './findings';
import { POLLED } from './intake';

/** Whether we can call the channel, and whether it is set to call us. */
async function askChannel({ app }: Scope, channel: Channel): Promise<Finding[]> {
  const { tell, checkKey, checkWebhooks } = adapterOf(channel);
  const connection = connectionOf(app, channel);
  if (!checkKey) return tell && !connection ? [{ code: 'no_api_address', detail: '' }] : [];
  if (!connection?.apiKey) return [{ code: 'no_key', detail: '' }];
  const key = await checkKey(app, connection).catch(findingFor);
  if (!isGood(key) || !checkWebhooks) return [key];
  return [
    key,
    await checkWebhooks(app, connection, knownAddressOf(app, channel)).catch(findingFor),
  ];
}

/** What its calls to us have shown. A ping is unsigned, so it proves nothing about the secret. */
async function listenToChannel({ app, baseUrl }: Scope, channel: Channel): Promise<Finding> {
  const latest = await app.db.channelMessage.findFirst({
    where: { channelId: channel.id, topic: { notIn: ['ping', POLLED] } },
    select: { at: true },
    orderBy: { at: 'desc' },
  });
  if (Number(channel.rejectedAt) > Number(latest?.at ?? 0))
    return { code: 'bad_signature', detail: '' };
  if (latest) return { code: 'heard_from', detail: '' };
  return { code: baseUrl.startsWith('https:') ? 'nothing_heard' : 'not_public', detail: baseUrl };
}

export async function testConnection(scope: Scope, id: string): Outcome<ConnectionTest> {
  const channel = await scope.app.db.channel.findUnique({
    where: { id, locationId: scope.location.id },
  });
  if (!channel) return notFound('channel');
  const findings = [...(await askChannel(scope, channel)), await listenToChannel(scope, channel)];
  return {
    findings: findings.map((finding) => ({
      ...finding,
      isGood: isGood(finding),
      message: inEnglish(finding),
    })),
  };
}
