import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { listOwnBackups } from '@/lib/server/features/backups/backup-list';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { backedUpShop, filesOf, folderOf, tend } from '../support/backups';
import { apiOf, test as base } from '../support/server-test';

const test = base.extend({
  one: async ({ sites }, provide) => provide(await backedUpShop(sites, await sites.empty())),
});

/** The database of a new installation, into which the download has been restored. */
async function restored(sites, response) {
  const target = await sites.empty();
  const file = join(target.settings.DATA_DIR, 'download');
  writeFileSync(file, Buffer.from(await response.arrayBuffer()));
  await restoreBackup(target, file);
  return (await sites.open(target)).db;
}

test('a download restores elsewhere, without the lease it was taken under', async ({
  one: { app, owner, shop, status },
  sites,
}) => {
  await shop.order();
  await tend(app);
  const response = await owner.open('GET', '/backups/latest');
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-disposition': `attachment; filename="${filesOf(app)}"`,
    'content-length': String((await status()).latest.bytes),
    'cache-control': 'no-store',
  });
  const db = await restored(sites, response);
  expect([await db.order.count(), await db.backupState.count()]).toEqual([1, 0]);
});

test('with no backup to hand, a download takes one and leaves nothing behind', async ({
  one: { app, owner },
}) => {
  const whole = await owner.open('GET', '/backups/latest');
  expect((await whole.arrayBuffer()).byteLength).toBe(Number(whole.headers.get('Content-Length')));
  await (await owner.open('GET', '/backups/latest')).body.cancel();
  await app.backups.settled();
  expect(filesOf(app)).toEqual([]);
});

test('a file that has been cut short is not handed out', async ({
  one: { app, owner, shop, status },
  sites,
}) => {
  await shop.order();
  await tend(app);
  truncateSync(join(folderOf(app), filesOf(app)[0]), 9000);
  expect((await status()).latest.isHere).toBe(false);
  const db = await restored(sites, await owner.open('GET', '/backups/latest'));
  expect(await db.order.count()).toBe(1);
});

test('after a restore, the restored data is downloaded and backed up', async ({
  one: { site, app, owner, shop },
  sites,
}) => {
  await tend(app);
  const file = await keepBackup(site, 'manual');
  await shop.order();
  await app.close();
  await restoreBackup(site, file);

  const reopened = await sites.open(site);
  await listOwnBackups(reopened);
  const again = apiOf(reopened).with(owner.headers);
  const db = await restored(sites, await again.open('GET', '/backups/latest'));
  expect(await db.order.count()).toBe(0);
  await tend(reopened);
  expect((await again.get('/backups')).body.latest.kind).toBe('daily');
});

test('a folder that cannot be used is named as the reason', async ({ one: { app, owner } }) => {
  rmSync(folderOf(app), { recursive: true, force: true });
  writeFileSync(folderOf(app), 'x');
  const { status, body } = await owner.get('/backups/latest');
  expect([status, body.detail]).toEqual([503, expect.stringContaining(folderOf(app))]);
});
