import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, vi } from 'vitest';
import { DAY_MS } from '@/lib/domain/time';
import { unpackBackup } from '@/lib/server/features/backups/backup-file';
import { backupName } from '@/lib/server/features/backups/backup-names';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { withPostgres } from '@/lib/server/platform/db/postgres';
import { readPostgresInto, writePostgresFrom } from '@/lib/server/platform/db/postgres-copy';
import { appliedToSqlite, withSqlite } from '@/lib/server/platform/db/sqlite';
import { must } from '../support/api-client';
import { backedUpShop, filesOf, folderOf, tend, withSettings } from '../support/backups';
import { upgraded } from '../support/lived-in';
import { layOutRelease } from '../support/released-data';
import { apiOf, test } from '../support/server-test';
import { onPostgres, throughPgBouncer } from '../support/storage';

const countOrders = (sqlite) => sqlite.prepare('SELECT count(*) FROM "Order"').pluck().get();

/** Servers of one installation, each with a data folder of its own. */
async function serversOf(sites, site, count) {
  const folders = await Promise.all(Array.from({ length: count }, () => sites.empty('sqlite')));
  return folders.map(({ settings: { DATA_DIR } }) =>
    withSettings(site, { DATA_DIR, APP_SECRET: 'shared by all of the servers' }),
  );
}

describe.for([
  ['directly', null],
  ['through PgBouncer in transaction mode', 'by_transaction'],
])('%s', ([, user]) => {
  const it = test.skipIf(user && !process.env.TEST_PGBOUNCER_URL);
  const reach = (site) => (user ? throughPgBouncer(site, user) : site);

  it('one server takes the daily backup, and any shows it and gives a download', async ({
    sites,
  }) => {
    const [first, ...rest] = await serversOf(sites, reach(await sites.empty()), 3);
    const { app, owner, shop } = await backedUpShop(sites, first);
    await shop.order();
    const apps = [app, ...(await Promise.all(rest.map(sites.open)))];
    await Promise.all(apps.map(tend));
    await Promise.all(apps.map(tend));
    const names = apps.flatMap(filesOf);
    expect(names).toHaveLength(1);

    const emptyHanded = apiOf(apps.find((app) => filesOf(app).length === 0)).with(owner.headers);
    expect((await must(emptyHanded.get('/backups'))).latest).toMatchObject({
      name: names[0],
      isHere: false,
    });
    expect((await emptyHanded.get('/metrics')).body).toMatch(
      /daily_backup_timestamp_seconds [1-9]/,
    );
    const target = await sites.empty('sqlite');
    const file = join(target.settings.DATA_DIR, 'download');
    writeFileSync(
      file,
      Buffer.from(await (await emptyHanded.open('GET', '/backups/latest')).arrayBuffer()),
    );
    await restoreBackup(target, file);
    expect(await (await sites.open(target)).db.order.count()).toBe(1);
  });

  it('of servers that start together on old data, one backs it up before any migrates', async ({
    sites,
  }) => {
    const site = reach(await sites.empty());
    const counts = await layOutRelease(site, '0.1.0');
    const servers = await serversOf(sites, site, 3);
    await Promise.all(servers.map(sites.open));
    const files = servers.flatMap((server) =>
      filesOf(server).map((name) => join(folderOf(server), name)),
    );
    expect(files).toEqual([expect.stringContaining('before-migration-')]);

    const database = join(site.settings.DATA_DIR, 'unpacked.db');
    await unpackBackup(files[0], database);
    expect(await appliedToSqlite(database)).toEqual(['0001_init']);
    expect(await withSqlite(database, countOrders)).toBe(counts.Order);
  });
});

test('restarts after a migration that fails keep the backup of the older version', async ({
  sites,
}) => {
  const site = await sites.empty();
  await layOutRelease(site, '0.1.0');
  const start = () => expect(sites.open(upgraded(site, 'NOT SQL'))).rejects.toThrow('syntax');
  await start();
  const first = filesOf(site);
  expect(first).toHaveLength(1);
  for (let restarts = 0; restarts < 3; restarts++) await start();
  expect(filesOf(site)).toEqual(first);
});

test('fourteen daily backups are kept in all, whichever servers hold them', async ({ sites }) => {
  const [busy, idle] = await serversOf(sites, await sites.empty(), 2);
  const names = Array.from({ length: 16 }, (_, n) =>
    backupName('daily', new Date(Date.now() - n * DAY_MS)),
  );
  for (const [n, name] of names.entries()) {
    const folder = folderOf(n < 13 ? busy : idle);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), 'x');
  }
  await tend((await backedUpShop(sites, busy)).app);
  await tend(await sites.open(idle));
  expect([filesOf(busy).length, filesOf(idle)]).toEqual([13, [names[13]]]);
});

test('bytes cross between the engines unchanged, a few megabytes at a time', async ({ sites }) => {
  const { DATABASE_URL, DATA_DIR } = (await sites.empty()).settings;
  await onPostgres('CREATE TABLE "Picture" (id INTEGER, bytes BYTEA)', DATABASE_URL);
  const [from, to] = ['from', 'to'].map((name) =>
    new Sqlite(join(DATA_DIR, name)).exec('CREATE TABLE "Picture" (id INTEGER, bytes BLOB)'),
  );
  const pictures = [
    null,
    Buffer.alloc(0),
    ...Array.from({ length: 6 }, () => randomBytes(2 * 1024 ** 2)),
  ];
  for (const [id, bytes] of pictures.entries())
    from.prepare('INSERT INTO "Picture" VALUES (?, ?)').run(id, bytes);

  const statements = await withPostgres(DATABASE_URL, async (client) => {
    const query = vi.spyOn(client, 'query');
    await writePostgresFrom(from, client);
    await readPostgresInto(to, client);
    return query.mock.calls.map(([sql]) => sql);
  });
  const hexIn = (sqlite) =>
    sqlite
      .prepare('SELECT typeof(bytes) || hex(bytes) FROM "Picture" ORDER BY id')
      .pluck()
      .all()
      .join();
  expect(hexIn(to) === hexIn(from)).toBe(true);
  expect(statements).toContain('FETCH 4 FROM walk');
  expect(statements.filter((sql) => sql.startsWith('INSERT')).length).toBeGreaterThan(2);
});
