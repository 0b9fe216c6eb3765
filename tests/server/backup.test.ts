import {
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, vi } from 'vitest';
import { backup } from '@/cli/data-commands';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { appliedMigrations } from '@/lib/server/platform/db/open-database';
import { must } from '../support/api-client';
import { everythingIn, liveIn, upgraded } from '../support/lived-in';
import { apiOf, test as base } from '../support/server-test';
import { EXAMPLE_ORDER, shopAt } from '../support/shop';

const test = base.extend({
  async used({ sites }, provide) {
    const site = await sites.empty();
    const app = await sites.open(site);
    await provide({ site, app, ...(await liveIn(apiOf(app))) });
  },
});

test('a backup restores whole elsewhere, with its sign-ins, keys and retries', async ({
  used,
  sites,
}) => {
  await used.app.db.addressLookup.create({
    data: {
      id: 'lookup',
      locationId: used.shop.location.id,
      lat: 40.01,
      lng: -3.02,
      attempts: 0,
      askAgainAt: new Date(),
    },
  });
  const file = await keepBackup(used.site, 'manual');
  expect(statSync(file).mode & 0o077).toBe(0);
  const target = await sites.empty();
  await restoreBackup(target, file);
  const app = await sites.open(target);

  const everything = await everythingIn(app);
  expect(everything).toEqual(await everythingIn(used.app));
  const unused = Object.keys(everything).filter((table) => everything[table].length === 0);
  // A restore forgets the list of backups, and backup-schedule.test.ts checks that.
  expect(unused.sort()).toEqual(['backup', 'backupState', 'verification']);
  const shop = shopAt(apiOf(app).with(used.shop.headers), used.shop.location);
  expect((await shop.order('CONFIRMED')).status).toBe('CONFIRMED');
  const retried = await shop
    .with(used.key.headers)
    .post('/orders', EXAMPLE_ORDER, { 'Idempotency-Key': 'first' });
  expect(retried.status).toBe(201);
});

test('a backup taken in a rush holds one moment', async ({ used: { site, shop }, sites }) => {
  let file;
  const backingUp = keepBackup(site, 'manual').then((path) => (file = path));
  while (!file) await shop.order('CONFIRMED');
  await backingUp;
  const target = await sites.empty();
  await restoreBackup(target, file);
  const { order, historyEntry, event } = await everythingIn(await sites.open(target));
  expect(historyEntry).toHaveLength(order.reduce((sum, { version }) => sum + version, 0));
  expect(event.map(({ seq }) => seq)).toEqual(expect.arrayContaining(order.map(({ seq }) => seq)));
});

test('a restore waits for servers to stop, keeps what it replaces, and resets screens', async ({
  used: { site, app, shop },
  sites,
}) => {
  const file = await keepBackup(site, 'manual');
  const later = await shop.order();
  await expect(restoreBackup(site, file)).rejects.toThrow('stop every server');
  await app.close();
  const kept = await restoreBackup(site, file);

  const restored = await sites.open(site);
  const again = shopAt(apiOf(restored).with(shop.headers), shop.location);
  expect((await again.get(`/orders/${later.id}`)).status).toBe(404);
  await again.order('PREPARING');
  const screen = await again.follow(`/events?after=${later.seq}`);
  await expect.poll(() => screen.events[0]?.type).toBe('reset');

  await restored.close();
  await restoreBackup(site, kept);
  await must(
    apiOf(await sites.open(site))
      .with(shop.headers)
      .get(`/locations/${shop.slug}/orders/${later.id}`),
  );
});

test('a file that is not a whole backup of this installation changes nothing', async ({
  used: { site, app },
  sites,
}) => {
  const good = await keepBackup(site, 'manual');
  const before = await everythingIn(app);
  await app.close();
  const bytes = readFileSync(good);
  const middle = bytes.length >> 1;
  const bad = join(site.settings.DATA_DIR, 'bad.db.gz');
  for (const content of [
    '',
    'order,item',
    gzipSync('order,item'),
    gzipSync(''),
    bytes.subarray(0, -9),
    bytes.with(middle, bytes[middle] ^ 1),
    gzipSync(gunzipSync(bytes).fill(0, 20_000, 40_000)),
  ]) {
    writeFileSync(bad, content);
    await expect(restoreBackup(site, bad)).rejects.toThrow('Nothing was changed');
  }
  await expect(restoreBackup(site, `${bad}.missing`)).rejects.toThrow('Nothing was changed');
  const otherSecret = { ...site, settings: { ...site.settings, APP_SECRET: 'another' } };
  await expect(restoreBackup(otherSecret, good)).rejects.toThrow('another APP_SECRET');

  const newer = upgraded(await sites.empty());
  await sites.open(newer);
  await expect(restoreBackup(site, await keepBackup(newer, 'manual'))).rejects.toThrow(
    'newer Ticketrail',
  );
  expect(await everythingIn(await sites.open(site))).toEqual(before);
});

/** Runs the command without its printing. */
function backUpTo(site, file) {
  const printing = vi.spyOn(console, 'log').mockImplementation(() => {});
  return backup(site, file).finally(() => printing.mockRestore());
}

const gzippedSqlite = (sql) => gzipSync(new Sqlite(':memory:').exec(sql).serialize());

test('a backup replaces no file but a backup or an empty one', async ({
  used: { site },
  sites,
}) => {
  const folder = (await sites.empty('sqlite')).settings.DATA_DIR;
  const file = join(folder, 'nightly.db.gz');
  const ours = readFileSync(await keepBackup(site, 'manual'));
  const others = {
    text: Buffer.from('order,item'),
    'gzipped text': gzipSync('order,item'),
    'gzipped nothing': gzipSync(''),
    'a cut-off gzip': ours.subarray(0, 200),
    'an unpacked backup': gunzipSync(ours),
    'another program’s database': gzippedSqlite('CREATE TABLE accounts (id)'),
    'one with a table of the same name': gzippedSqlite('CREATE TABLE _backup (secret)'),
  };
  for (const [name, content] of Object.entries(others)) {
    writeFileSync(file, content);
    await expect(backUpTo(site, file), name).rejects.toThrow('is not a backup');
    expect(readFileSync(file).equals(content), name).toBe(true);
  }
  symlinkSync('unplugged', join(folder, 'link'));
  await expect(backUpTo(site, join(folder, 'link'))).rejects.toThrow('is not a backup');

  for (const content of ['', ours, readFileSync('tests/fixtures/releases/0.1.0.db.gz')]) {
    writeFileSync(file, content);
    const { ino } = statSync(file);
    await backUpTo(site, file);
    expect(statSync(file).ino).not.toBe(ino);
  }
  expect(readdirSync(folder).sort()).toEqual(['link', 'nightly.db.gz']);
});

test('a backup leaves someone’s .partial file alone, and clears away its own', async ({
  used: { site },
}) => {
  const folder = dirname(await keepBackup(site, 'manual'));
  const [theirs, leftover] = ['video.partial', 'old.db.gz.partial0a1b2c3d4e5f'].map((name) =>
    join(folder, name),
  );
  for (const file of [theirs, leftover]) {
    writeFileSync(file, 'half a download');
    utimesSync(file, 0, 0);
  }
  await backUpTo(site, join(folder, 'video'));
  await keepBackup(site, 'manual');
  expect([readFileSync(theirs, 'utf8'), existsSync(leftover)]).toEqual(['half a download', false]);
});

test('a later version backs up without migrating, and migrates what it restores', async ({
  used: { site },
  sites,
}) => {
  const file = await keepBackup(upgraded(site), 'manual');
  expect(await appliedMigrations(site)).not.toContain('9999_later');
  const target = upgraded(await sites.empty());
  await restoreBackup(target, file);
  expect(await appliedMigrations(target)).toContain('9999_later');
});

test('a backup that cannot find the secret says so, every time', async ({ used: { site } }) => {
  rmSync(join(site.settings.DATA_DIR, 'app-secret'));
  const [printed, warned] = ['log', 'warn'].map((name) =>
    vi.spyOn(console, name).mockReturnValue(),
  );
  await backup(site);
  await backup(site);
  const warning = [expect.stringContaining('APP_SECRET')];
  expect([printed.mock.calls.length, ...warned.mock.calls]).toEqual([2, warning, warning]);
  vi.restoreAllMocks();
});

test('a backup of the wrong place says so, and creates nothing', async ({ sites }) => {
  const site = await sites.empty();
  await expect(keepBackup(site, 'manual')).rejects.toThrow('nothing to back up');
  expect(existsSync(join(site.settings.DATA_DIR, 'ticketrail.db'))).toBe(false);
});

test('a migration that fails leaves the data as it was', async ({ used: { site, app }, sites }) => {
  const before = await everythingIn(app);
  await expect(sites.open(upgraded(site, 'DELETE FROM "Order"; NOT SQL'))).rejects.toThrow(
    'syntax',
  );
  expect(await everythingIn(app)).toEqual(before);
});
