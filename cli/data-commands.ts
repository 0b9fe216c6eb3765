import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openApp } from '@/lib/server/app';
import { resetPassword } from '@/lib/server/features/access/reset-password';
import { backupName } from '@/lib/server/features/backups/backup-names';
import { isReplaceable } from '@/lib/server/features/backups/is-replaceable';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup, takeBackup } from '@/lib/server/features/backups/take-backup';
import { knownSecret } from '@/lib/server/platform/data-folder';
import { isRefusal } from '@/lib/server/platform/refusal';
import type { Site } from '@/lib/server/platform/site';
import { StartupError } from '@/lib/server/platform/startup-error';

async function backUpTo(site: Site, path: string): Promise<string> {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(path, backupName('manual', new Date())) : path;
  if (!(await isReplaceable(site, file)))
    throw new StartupError(`${file} exists and is not a backup: choose another name.`);
  await takeBackup(site, file);
  return file;
}

/** Prints the file's path alone, for a script to pick up. */
export async function backup(site: Site, path?: string): Promise<void> {
  console.log(await (path ? backUpTo(site, resolve(path)) : keepBackup(site, 'manual')));
  if (knownSecret(site.settings)) return;
  console.warn(
    'Warning: this backup lacks the secret that sign-ins, channels, webhooks and texts need. Set APP_SECRET or DATA_DIR as it is for the server, and back up again.',
  );
}

export async function restore(site: Site, file?: string): Promise<void> {
  if (!file) throw new StartupError('Name the backup: ticketrail restore <file>.');
  const kept = await restoreBackup(site, file);
  console.log(`Restored ${file} into ${site.settings.DATABASE_URL ? 'PostgreSQL' : 'SQLite'}.`);
  if (kept) console.log(`What it replaced is in ${kept}.`);
}

export async function printNewPassword(site: Site, username?: string): Promise<void> {
  const app = await openApp(site);
  const outcome = await resetPassword(app, username).finally(app.close);
  if (isRefusal(outcome)) throw new StartupError(outcome.detail);
  console.log(`Username: ${outcome.username}\nPassword: ${outcome.password}`);
  console.log('Sign in with these, then choose your own password from the account menu.');
}
