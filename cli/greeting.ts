import type { AddressInfo } from 'node:net';
import { hostsOf } from '@/lib/server/features/installation/addresses';
import { isSetUp, setupToken } from '@/lib/server/features/installation/set-up';
import { hasShortSecret, MIN_SECRET_LENGTH } from '@/lib/server/features/installation/short-secret';
import { countUnreadableSecrets } from '@/lib/server/features/installation/unreadable-secrets';
import type { App } from '@/lib/server/platform/context';

/** Where to find the board and, until there is an owner, how to become one. */
export async function greeting(app: App, { address, port }: AddressInfo): Promise<string> {
  const isEverywhere = address === '::' || address === '0.0.0.0';
  const urlOf = (host: string): string =>
    `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  const local = urlOf(isEverywhere ? 'localhost' : address);
  const lines = [
    `Ticketrail is running on ${app.settings.DATABASE_URL ? 'PostgreSQL' : 'SQLite'}.`,
    '',
    `  This computer:  ${local}`,
    ...(isEverywhere ? hostsOf(address).network : []).map(
      (host) => `  Your network:   ${urlOf(host)}`,
    ),
    `  Data folder:    ${app.settings.DATA_DIR}`,
  ];
  const unreadable = await countUnreadableSecrets(app);
  if (unreadable > 0) {
    lines.push(
      '',
      `Warning: ${unreadable} of your channels, webhooks and text providers cannot work, as they were set up with`,
      'another APP_SECRET. Set that one, or put back its app-secret file. If it is lost, set them up again.',
    );
  }
  if (hasShortSecret(app)) {
    lines.push(
      '',
      `Warning: this installation's APP_SECRET has fewer than ${MIN_SECRET_LENGTH} characters, so it could be guessed.`,
      `${app.packageRoot}docs/deployment.md says how to replace it.`,
    );
  }
  if (!(await isSetUp(app))) {
    const link = `${app.settings.PUBLIC_URL ?? local}/setup?token=${encodeURIComponent(setupToken(app))}`;
    lines.push('', 'Open this link to set up your restaurant. It works once:', '', `  ${link}`);
  }
  return `\n${lines.join('\n')}\n`;
}
