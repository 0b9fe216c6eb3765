import { MINUTE_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Channel, Location } from '../../platform/db/client';
import { changeLocation } from '../../platform/write/change-location';
import { raiseNotice, withdrawNotices } from '../notices/notices';
import { adapterOf, connectionOf, knownAddressOf } from './adapters';
import { channelScope } from './channel-scope';
import { findingFor } from './findings';

const CHECK_EVERY_MS = 5 * MINUTE_MS;
const FAULTS = ['webhook_missing', 'webhook_off'] as const;

/** WooCommerce switches a webhook off by itself after seven failures. The board is told once. */
export async function watchWebhooks(
  app: App,
  channel: Channel & { location: Location },
): Promise<void> {
  const [{ checkWebhooks }, connection] = [adapterOf(channel), connectionOf(app, channel)];
  const isDue = +app.now() - Number(channel.webhooksCheckedAt) >= CHECK_EVERY_MS;
  if (!checkWebhooks || !connection || !isDue) return;
  const { code } = await checkWebhooks(app, connection, knownAddressOf(app, channel)).catch(
    findingFor,
  );
  const found = FAULTS.find((fault) => fault === code);
  // A check that failed has found nothing new.
  const webhookFault = found ?? (code === 'webhooks_active' ? null : channel.webhookFault);

  await changeLocation(channelScope(app, channel.location, channel), async (change) => {
    const { count } = await change.tx.channel.updateMany({
      where: { id: channel.id, webhookFault: channel.webhookFault },
      data: { webhookFault, webhooksCheckedAt: change.now },
    });
    if (count === 0 || webhookFault === channel.webhookFault) return;
    for (const kind of FAULTS) await withdrawNotices(change, { kind, subject: channel.name });
    if (found) await raiseNotice(change, { kind: found, subject: channel.name });
  });
}
