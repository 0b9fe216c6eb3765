import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { backUpDaily } from '@/lib/server/features/backups/automatic-backups';
import { backupsOf } from '@/lib/server/features/backups/backup-folder';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { sqliteFileIn } from '@/lib/server/platform/db/sqlite';
import { everythingIn, liveIn, upgraded } from '../support/lived-in';
import { apiOf, test } from '../support/server-test';
import { setUpOwner } from '../support/shop';

const HOUR_MS = 3_600_000;

test('one backup is taken a day, and the last fourteen are kept', async ({
  fresh: { app, api },
  clock,
}) => {
  clock.set('2026-05-01T03:00:00Z');
  await backUpDaily(app);
  expect(backupsOf(app, 'daily')).toEqual([]);
  await setUpOwner(api);
  const manual = await keepBackup(app, 'manual');
  for (let hours = 0; hours < 20 * 24; hours += 8) {
    await backUpDaily(app);
    clock.advance(8 * HOUR_MS);
  }
  const days = backupsOf(app, 'daily').map((file) => Number(/05-(\d\d)T030000/.exec(file)[1]));
  expect(days).toEqual([7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]);
  expect(backupsOf(app, 'manual')).toEqual([manual]);
  expect(readdirSync(`${app.settings.DATA_DIR}/backups`)).toHaveLength(15);
});

test('the backup taken before a migration is the way back to the older version', async ({
  sites,
}) => {
  const site = await sites.empty();
  const old = await sites.open(site);
  await liveIn(apiOf(old));
  const before = await everythingIn(old);
  await old.close();
  expect(backupsOf(site, 'before-migration')).toEqual([]);

  await (await sites.open(upgraded(site, 'DELETE FROM "MenuItem"'))).close();
  const bytes = readFileSync(sqliteFileIn(site.settings.DATA_DIR));
  await expect(sites.open(site)).rejects.toThrow('newer Ticketrail');
  expect(readFileSync(sqliteFileIn(site.settings.DATA_DIR)).equals(bytes)).toBe(true);

  await restoreBackup(site, ...backupsOf(site, 'before-migration'));
  expect(await everythingIn(await sites.open(site))).toEqual(before);
});

test('a restore sets a damaged database aside', async ({ sites }) => {
  const site = await sites.empty();
  const app = await sites.open(site);
  await setUpOwner(apiOf(app));
  const file = await keepBackup(site, 'manual');
  await app.close();
  writeFileSync(sqliteFileIn(site.settings.DATA_DIR), 'what a bad disk left behind'.repeat(100));
  await expect(sites.open(site)).rejects.toThrow('Repair or restore');

  await restoreBackup(site, file);
  expect(await (await sites.open(site)).db.user.count()).toBe(1);
  expect(readdirSync(site.settings.DATA_DIR)).toContainEqual(
    expect.stringMatching(/\.damaged-\d+$/),
  );
});
