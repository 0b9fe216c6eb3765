import { expect } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { migrationsFor } from '@/lib/server/platform/db/migrations';
import { Peers } from '@/lib/server/platform/db/peers';
import { inspectPostgres, migratePostgres } from '@/lib/server/platform/db/postgres';
import { layOutRelease } from '../support/released-data';
import { apiOf, test } from '../support/server-test';
import { openShop, setUpOwner } from '../support/shop';
import { onPostgres, withUrl } from '../support/storage';

const inSchema = (site, schema) => withUrl(site, { search: `?schema=${schema}` });
const sql = async (site, text) => (await onPostgres(text, site.settings.DATABASE_URL)).rows;
const slugsIn = async ({ db }) => (await db.location.findMany()).map(({ slug }) => slug);

const applyFirstMigration = (site) =>
  migratePostgres(site.settings.DATABASE_URL, migrationsFor(site, 'postgresql').slice(0, 1));

/** Version 0.1.0's own data, in `public`, with the ledger as that version wrote it. */
async function leftByRelease(site) {
  await layOutRelease(site, '0.1.0');
  await sql(site, 'UPDATE _prisma_migrations SET logs = NULL');
  return site;
}

test('installations that start together in one database each keep their own data', async ({
  sites,
}) => {
  const site = await sites.empty();
  const apps = await Promise.all(
    [site, inSchema(site, 'one'), inSchema(site, 'two')].map(sites.open),
  );
  for (const [n, app] of apps.entries())
    await openShop(await setUpOwner(apiOf(app)), { slug: `shop-${n}` });
  const found = await Promise.all(apps.map(slugsIn));
  expect(found.map((slugs) => slugs.filter((slug) => slug.startsWith('shop-')))).toEqual([
    ['shop-0'],
    ['shop-1'],
    ['shop-2'],
  ]);
});

test('servers hear their own installation alone', async ({ sites }) => {
  const site = await sites.empty();
  const [a, b, c, d] = await Promise.all(
    ['public', 'public', 'other', 'other'].map(async (schema) => {
      const postgres = await inspectPostgres(inSchema(site, schema).settings.DATABASE_URL);
      const heard = new Set();
      return { heard, peers: new Peers(postgres, (message) => heard.add(message)) };
    }),
  );
  // The second round is sent when all four are known to listen.
  for (const round of [1, 2]) {
    await expect.poll(() => (a.peers.tell(`public${round}`), b.heard)).toContain(`public${round}`);
    await expect.poll(() => (c.peers.tell(`other${round}`), d.heard)).toContain(`other${round}`);
  }
  expect([a, b, c, d].map(({ heard }) => [...heard])).toEqual([
    [],
    ['public1', 'public2'],
    [],
    ['other1', 'other2'],
  ]);
  await Promise.all([a, b, c, d].map(({ peers }) => peers.close()));
});

test.for([
  ['is missing', 'SELECT'],
  ['was made for it', 'CREATE SCHEMA orders'],
])(
  '0.1.0’s data in public opens, again and again, when the named schema %s',
  async ([, prepare], { sites }) => {
    const plain = await leftByRelease(await sites.empty());
    await sql(plain, prepare);
    const site = inSchema(plain, 'orders');
    const file = await keepBackup(site, 'manual');

    for (const start of [site, site, plain]) {
      const app = await sites.open(start);
      expect(await slugsIn(app)).toContain('lived-in');
      await app.close();
    }
    await restoreBackup(site, file);
    expect(await slugsIn(await sites.open(site))).toContain('lived-in');
    expect(await sql(plain, "SELECT FROM pg_tables WHERE schemaname = 'orders'")).toEqual([]);
    expect(await slugsIn(await sites.open(inSchema(plain, 'second')))).toEqual([]);
  },
);

test('a new schema never opens an upgraded installation in public', async ({ sites }) => {
  const plain = await leftByRelease(await sites.empty());
  await sites.open(plain);
  expect(await slugsIn(await sites.open(inSchema(plain, 'second')))).toEqual([]);
});

test('an installation half-way through its first start is not taken for 0.1.0’s', async ({
  sites,
}) => {
  const site = await sites.empty();
  await applyFirstMigration(site);
  expect((await inspectPostgres(inSchema(site, 'second').settings.DATABASE_URL)).schema).toBe(
    'second',
  );
});

test('another program’s tables in public are left alone', async ({ sites }) => {
  const site = await sites.empty();
  await sql(
    site,
    `CREATE TABLE "Order" (id INT);
     CREATE TABLE _prisma_migrations AS SELECT '0001_init' AS migration_name, NULL AS logs`,
  );
  const shop = await openShop(await setUpOwner(apiOf(await sites.open(inSchema(site, 'ours')))));
  await shop.order();
  expect(await sql(site, 'SELECT * FROM _prisma_migrations')).toEqual([
    { migration_name: '0001_init', logs: null },
  ]);
  expect(await sql(site, 'SELECT FROM ours."Order"')).toHaveLength(1);
});

test('a user who owns nothing but a schema can run in it', async ({ sites }) => {
  const site = await leftByRelease(await sites.empty());
  // A role that every PostgreSQL has, and that has no rights over tables.
  await sql(site, 'CREATE SCHEMA ours AUTHORIZATION pg_signal_backend');
  const as = (schema) =>
    withUrl(site, { search: `?schema=${schema}&options=-c%20role%3Dpg_signal_backend` });
  expect(await slugsIn(await sites.open(as('ours')))).toEqual([]);
  await expect(sites.open(as('missing'))).rejects.toThrow(
    'a database or schema that this user owns',
  );
});

test.for(['a%22b', 'x'.repeat(64)])('the schema %s is refused', async (schema, { sites }) => {
  await expect(sites.open(inSchema(await sites.empty(), schema))).rejects.toThrow(
    'Set schema in DATABASE_URL',
  );
});
