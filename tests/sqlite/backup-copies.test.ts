import { execFileSync } from 'node:child_process';
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import { failureOf, requireRoom } from '@/lib/server/features/backups/backup-failure';
import { copyBackup } from '@/lib/server/features/backups/backup-file';
import { backupName } from '@/lib/server/features/backups/backup-names';
import { startWorker } from '@/lib/server/features/backups/backup-worker';
import { streamWhenReady } from '@/lib/server/features/backups/download-backup';
import { removePaced } from '@/lib/server/platform/paced-disk';
import { backedUpShop, filesOf, folderOf, tend, withSettings } from '../support/backups';
import { test as base } from '../support/server-test';
import { connect } from '../support/vendors';

const test = base.extend({
  folder: async ({ sites }, provide) => provide((await sites.empty()).settings.DATA_DIR),
  async one({ sites, folder }, provide) {
    const usb = join(folder, 'usb');
    const site = withSettings(await sites.empty(), { BACKUP_COPY_DIR: usb });
    const plugIn = () => mkdirSync(join(usb, 'ticketrail'), { recursive: true });
    await provide({ ...(await backedUpShop(sites, site)), usb, plugIn });
  },
});

test('a missing or unmounted folder is not made, raises one notice, and is caught up', async ({
  clock,
  one: { app, usb, plugIn, status, notices },
}) => {
  await tend(app);
  expect(await status()).toMatchObject({
    failure: null,
    latest: { copy: { isDone: false, failure: { reason: 'missing' } } },
  });
  expect(existsSync(usb)).toBe(false);
  const raised = await notices();
  expect(raised).toMatchObject([{ kind: 'backup_not_copied' }]);

  mkdirSync(usb);
  clock.advance(DAY_MS);
  await tend(app);
  expect((await status()).latest.copy.failure.reason).toBe('not_mounted');
  expect([readdirSync(usb), await notices()]).toEqual([[], raised]);

  plugIn();
  clock.advance(5 * MINUTE_MS);
  await tend(app);
  const { copy } = (await status()).latest;
  expect([copy.isDone, copy.failure, await notices()]).toEqual([true, null, []]);
  expect(filesOf(app)).toHaveLength(2);
  expect(readdirSync(copy.folder).sort()).toEqual(filesOf(app));
  for (const name of filesOf(app)) {
    expect(
      readFileSync(join(copy.folder, name)).equals(readFileSync(join(folderOf(app), name))),
    ).toBe(true);
    expect(statSync(join(copy.folder, name)).mode & 0o077).toBe(0);
  }

  renameSync(usb, `${usb}-unplugged`);
  clock.advance(HOUR_MS);
  await tend(app);
  expect(await notices()).toMatchObject([{ kind: 'backup_not_copied' }]);
});

test('a damaged backup is reported and leaves its copy alone, and later ones are copied', async ({
  clock,
  one: { app, plugIn, status, notices },
}) => {
  plugIn();
  await tend(app);
  const { name, bytes, copy } = (await status()).latest;
  truncateSync(join(folderOf(app), name), 9000);
  clock.advance(DAY_MS);
  await tend(app);
  expect(statSync(join(copy.folder, name)).size).toBe(bytes);
  expect(readdirSync(copy.folder).sort()).toEqual(filesOf(app));
  expect((await status()).latest.copy.failure).toEqual({
    reason: 'damaged',
    detail: expect.stringContaining(name),
  });
  expect(await notices()).toMatchObject([{ kind: 'backup_not_copied' }]);
});

test('a notice about backups comes after an older one about an order', async ({
  one: { app, shop, notices },
}) => {
  await (await connect(shop, 'woocommerce', { secret: 'a secret' })).send('order.created', '{');
  const [unread] = await notices();
  await tend(app);
  expect(await notices()).toMatchObject([unread, { kind: 'backup_not_copied' }]);
});

test('copies are pruned and mended, and nobody else’s file is touched', async ({
  clock,
  one: { app, usb, plugIn, status },
}) => {
  plugIn();
  await tend(app);
  const { name: first, copy } = (await status()).latest;
  const old = Array.from({ length: 15 }, (_, n) =>
    backupName('daily', new Date(clock.now() - (n + 1) * DAY_MS)),
  );
  mkdirSync(join(usb, 'ticketrail', 'another'));
  const theirs = [usb, join(usb, 'ticketrail', 'another')]
    .map((folder) => join(folder, old[14]))
    .concat(join(copy.folder, 'notes.txt'));
  const ours = [...old, first, `${first}.partial0a1b2c3d4e5f`].map((name) =>
    join(copy.folder, name),
  );
  for (const file of [...theirs, ...ours]) writeFileSync(file, 'x');

  clock.advance(DAY_MS);
  await tend(app);
  expect(readdirSync(copy.folder).sort()).toEqual(
    [...filesOf(app), ...old.slice(0, 12), 'notes.txt'].sort(),
  );
  expect(theirs.filter(existsSync)).toEqual(theirs);
  expect(statSync(join(copy.folder, first)).size).toBe(statSync(join(folderOf(app), first)).size);
});

test('a copy that is cut off leaves no file, under any name', async ({ folder }) => {
  writeFileSync(join(folder, 'source'), 'backup');
  const unplug = () => {
    throw new Error('unplugged');
  };
  await expect(copyBackup(join(folder, 'source'), join(folder, 'copy'), unplug)).rejects.toThrow(
    'unplugged',
  );
  expect(readdirSync(folder)).toEqual(['source']);
});

test('a copy that reads back wrong is refused', async ({ folder }) => {
  writeFileSync(join(folder, 'source'), 'backup');
  const spoil = () => {
    const partial = readdirSync(folder).find((name) => name.includes('partial'));
    writeFileSync(join(folder, partial), 'bockup');
  };
  const copying = copyBackup(join(folder, 'source'), join(folder, 'copy'), spoil);
  expect(await copying.catch(failureOf)).toMatchObject({ reason: 'damaged' });
  expect(readdirSync(folder)).toEqual(['source']);
});

test('a disk without room is found out before anything is written', ({ folder }) => {
  expect(() => requireRoom(folder, 2 ** 60)).toThrow(
    expect.objectContaining({ reason: 'no_room' }),
  );
});

test.skipIf(process.platform === 'win32')(
  'a worker that hangs on a file is given up on and ended',
  async ({ one: { site }, folder }) => {
    // Reading a pipe that nobody writes to blocks as a dead share does.
    const stuck = withSettings(site, { DATA_DIR: folder });
    symlinkSync(join(site.settings.DATA_DIR, 'ticketrail.db'), join(folder, 'ticketrail.db'));
    execFileSync('mkfifo', [join(folder, 'app-secret')]);
    const task = { do: 'take', site: stuck, file: join(folder, 'backup') };
    const worker = startWorker(site.packageRoot, task, new AbortController().signal, 1500);
    expect(await worker.outcome).toMatchObject({ reason: 'no_answer' });
    await worker.ended;
  },
);

test('deleting a large file in steps spares a second name for it', async ({ folder }) => {
  const [file, link] = ['file', 'link'].map((name) => join(folder, name));
  writeFileSync(file, Buffer.alloc(20e6));
  linkSync(file, link);
  await removePaced(file);
  expect(statSync(link).size).toBe(20e6);
  await removePaced(link);
  expect(readdirSync(folder)).toEqual([]);
});

test('a download that must wait keeps sending, and still unpacks whole', async ({ folder }) => {
  writeFileSync(join(folder, 'backup'), gzipSync('every order'));
  const file = await open(join(folder, 'backup'));
  let finish;
  const ready = new Promise((resolve) => (finish = resolve));
  const chunks = [];
  for await (const chunk of streamWhenReady(ready, () => file.close(), 1))
    if (chunks.push(chunk) === 3) finish(file);
  expect(gunzipSync(Buffer.concat(chunks)).toString()).toBe('every order');
});
