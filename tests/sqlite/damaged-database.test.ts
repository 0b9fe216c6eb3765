import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { sqliteFileIn, withSqlite } from '@/lib/server/platform/db/sqlite';
import { filesOf } from '../support/backups';
import { upgraded } from '../support/lived-in';
import { apiOf, test } from '../support/server-test';
import { openShop, setUpOwner } from '../support/shop';

test('an older version leaves a newer file as it is, byte for byte', async ({ sites }) => {
  const site = await sites.empty();
  await (await sites.open(upgraded(site))).close();
  const bytes = readFileSync(sqliteFileIn(site.settings.DATA_DIR));
  await expect(sites.open(site)).rejects.toThrow('newer Ticketrail');
  expect(readFileSync(sqliteFileIn(site.settings.DATA_DIR)).equals(bytes)).toBe(true);
});

test('a damaged table is not backed up as if it were sound', async ({ sites }) => {
  const site = await sites.empty();
  const app = await sites.open(site);
  await (await openShop(await setUpOwner(apiOf(app)))).order();
  await app.close();
  const file = sqliteFileIn(site.settings.DATA_DIR);
  const page = await withSqlite(file, (sqlite) =>
    sqlite.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'Order'").pluck().get(),
  );
  writeFileSync(file, readFileSync(file).fill(0, (page - 1) * 4096, page * 4096));
  await expect(keepBackup(site, 'daily')).rejects.toMatchObject({ code: 'SQLITE_CORRUPT' });
  expect(filesOf(site)).toEqual([]);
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
