import type { App } from '../../platform/context';
import { tryUnseal } from '../../platform/secrets';

/** A count above zero means that this server's secret is not the one that the database was used with. */
export async function countUnreadableSecrets({ db, secret }: App): Promise<number> {
  const select = { secret: true };
  const rows = [
    ...(await db.channel.findMany({ select })),
    ...(await db.webhook.findMany({ select })),
    ...(await db.textSettings.findMany({ select })),
  ];
  return rows.filter((row) => tryUnseal(secret, row.secret) === null).length;
}
