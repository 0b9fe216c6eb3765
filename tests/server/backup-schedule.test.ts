import { rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import { claimLease } from '@/lib/server/features/backups/backup-lease';
import { backupName } from '@/lib/server/features/backups/backup-names';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { tendBackups } from '@/lib/server/features/backups/start-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { must } from '../support/api-client';
import { backedUpShop, filesOf, folderOf, tend, withSettings } from '../support/backups';
import { everythingIn, liveIn, upgraded } from '../support/lived-in';
import { apiOf, test as base } from '../support/server-test';

const test = base.extend({
  one: async ({ sites }, provide) => provide(await backedUpShop(sites, await sites.empty())),
});
const kindsOf = (notices) => notices.map(({ kind }) => kind);

test('nothing is backed up before set-up', async ({ fresh: { app } }) => {
  await tend(app);
  expect(filesOf(app)).toEqual([]);
});

test('one backup is taken a day, and the owner and the metric see it', async ({ clock, one }) => {
  const { app, owner, status } = one;
  expect(await status()).toMatchObject({ latest: null, failure: null, isOverdue: false });
  for (let hours = 0; hours < 24; hours += 8) {
    await tend(app);
    clock.advance(8 * HOUR_MS);
  }
  expect(filesOf(app)).toHaveLength(1);
  await tend(app);
  const [, name] = filesOf(app);
  expect(await status()).toEqual({
    latest: {
      name,
      kind: 'daily',
      takenAt: app.now().toISOString(),
      bytes: statSync(join(folderOf(app), name)).size,
      host: hostname(),
      folder: folderOf(app),
      isHere: true,
      copy: null,
    },
    failure: null,
    isRunning: false,
    isOverdue: false,
    isAutomatic: true,
  });
  expect((await owner.get('/metrics')).body).toContain(
    `daily_backup_timestamp_seconds ${Math.floor(clock.now() / 1000)}\n`,
  );
});

test('the last fourteen are kept, and no other file is touched', async ({
  clock,
  one: { app },
}) => {
  await keepBackup(app, 'manual');
  const theirs = [
    ...filesOf(app),
    'daily-by-handZ.db.gz',
    'daily-2001-01-01T000000.000Z.db.gz.bak',
  ];
  const days = Array.from({ length: 20 }, (_, n) =>
    backupName('daily', new Date(clock.now() - n * DAY_MS)),
  );
  for (const name of [...theirs.slice(1), ...days.slice(1)])
    writeFileSync(join(folderOf(app), name), 'x');
  await tend(app);
  expect(filesOf(app)).toEqual([...theirs, ...days.slice(0, 14)].sort());
  expect(await app.db.backup.count()).toBe(15);
});

test('a backup that is deleted, or dated in the future, does not count', async ({ one }) => {
  const { app, status } = one;
  await tend(app);
  const { name } = (await status()).latest;
  rmSync(join(folderOf(app), name));
  const future = backupName('daily', new Date(Date.now() + 400 * DAY_MS));
  writeFileSync(join(folderOf(app), future), 'x');
  await tend(app);
  expect(filesOf(app)).toEqual([(await status()).latest.name, future]);
});

test('a failure raises one notice, is tried again, and clears on success', async ({
  clock,
  one: { app, owner, shop, status, notices },
}) => {
  writeFileSync(folderOf(app), 'in the way');
  await tend(app);
  expect((await status()).failure).toMatchObject({ reason: 'missing' });
  const [notice, ...others] = await notices();
  expect([notice.kind, others]).toEqual(['backup_failed', []]);

  await must(shop.delete(`/notices/${notice.id}`));
  clock.advance(2 * DAY_MS);
  await tend(app);
  expect((await status()).failure.at).toBe(app.now().toISOString());
  expect(await notices()).toEqual([]);

  rmSync(folderOf(app));
  await tend(app);
  expect(filesOf(app)).toEqual([]);
  clock.advance(10 * MINUTE_MS);
  await tend(app);
  expect(await status()).toMatchObject({ failure: null, latest: { kind: 'daily' } });

  rmSync(folderOf(app), { recursive: true });
  writeFileSync(folderOf(app), 'in the way again');
  clock.advance(DAY_MS);
  await tend(app);
  expect(kindsOf(await notices())).toEqual(['backup_failed']);
  rmSync(folderOf(app));
  await must(owner.post('/backups'));
  await app.backups.settled();
  expect(await notices()).toEqual([]);
});

test('a backup that never ends is overdue, and its lease is taken over when its server dies', async ({
  clock,
  one: { app, status, notices },
}) => {
  await claimLease(app.db, app.now());
  clock.advance(27 * HOUR_MS);
  await app.db.backupState.updateMany({ data: { leaseUntil: new Date(clock.now() + MINUTE_MS) } });
  await tend(app);
  await tend(app);
  expect(await status()).toMatchObject({ isRunning: true, isOverdue: true, latest: null });
  expect(kindsOf(await notices())).toEqual(['backup_overdue']);

  clock.advance(MINUTE_MS);
  await tend(app);
  expect(await status()).toMatchObject({ isRunning: false, isOverdue: false, failure: null });
  expect(await notices()).toEqual([]);
});

test('a server that was off for a week catches up without alarming anyone', async ({
  clock,
  one: { app },
}) => {
  const events = await app.db.event.count();
  clock.advance(7 * DAY_MS);
  await tend(app);
  expect([filesOf(app).length, await app.db.event.count()]).toEqual([1, events]);
});

test('stopping in a backup is no failure, and leaves neither files nor the lease', async ({
  one: { app, site },
  sites,
}) => {
  await tendBackups(app);
  await app.close();
  expect(filesOf(site)).toEqual([]);
  const again = await sites.open(site);
  expect(await again.db.backupState.findMany()).toMatchObject([{ leaseId: null, failedAt: null }]);
});

test('asking twice takes one backup, even with automatic ones off', async ({ clock, sites }) => {
  const site = withSettings(await sites.empty(), { AUTOMATIC_BACKUPS: false });
  const { app, owner, status, notices } = await backedUpShop(sites, site);
  clock.advance(2 * DAY_MS);
  await tend(app);
  expect([filesOf(app), await notices()]).toEqual([[], []]);

  const ask = (key) => must(owner.post('/backups', undefined, { 'Idempotency-Key': key }));
  await Promise.all(['a', 'b'].map(ask));
  await app.backups.settled();
  clock.advance(MINUTE_MS);
  await ask('a');
  await app.backups.settled();
  expect(filesOf(app)).toEqual([expect.stringMatching(/^on-request-/)]);
  expect(await status()).toMatchObject({ isAutomatic: false, latest: { kind: 'on-request' } });
});

test('the backup before a migration is the way back to the older version', async ({ sites }) => {
  const site = await sites.empty();
  const old = await sites.open(site);
  await liveIn(apiOf(old));
  const before = await everythingIn(old);
  await old.close();
  expect(filesOf(site)).toEqual([]);

  await (await sites.open(upgraded(site, 'DELETE FROM "MenuItem"'))).close();
  await expect(sites.open(site)).rejects.toThrow('newer Ticketrail');
  const [name] = filesOf(site);
  const target = site.settings.DATABASE_URL ? await sites.empty() : site;
  await restoreBackup(target, join(folderOf(site), name));
  expect(await everythingIn(await sites.open(target))).toEqual(before);
});

test('nothing is migrated if that backup fails, unless backups are switched off', async ({
  one: { site, app },
  sites,
}) => {
  await app.close();
  writeFileSync(folderOf(site), 'in the way');
  await expect(sites.open(upgraded(site))).rejects.toThrow('Nothing was migrated');
  await (await sites.open(site)).close();
  await sites.open(upgraded(withSettings(site, { AUTOMATIC_BACKUPS: false })));
  await expect(sites.open(site)).rejects.toThrow('newer Ticketrail');
});
