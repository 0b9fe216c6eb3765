import { describe, expect } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { migrationsFor } from '@/lib/server/platform/db/migrations';
import { appliedMigrations } from '@/lib/server/platform/db/open-database';
import { inspectPostgres } from '@/lib/server/platform/db/postgres';
import { must } from '../support/api-client';
import { everythingIn, liveIn } from '../support/lived-in';
import { apiOf, test } from '../support/server-test';
import { openShop, setUpOwner, shopAt } from '../support/shop';
import { onPostgres, throughPgBouncer, withUrl } from '../support/storage';

const hasPgBouncer = Boolean(process.env.TEST_PGBOUNCER_URL);
const sql = async (site, text) => (await onPostgres(text, site.settings.DATABASE_URL)).rows;
const databaseOf = (site) => new URL(site.settings.DATABASE_URL).pathname.slice(1);

const SERVING = `SELECT backend_xmin FROM pg_locks JOIN pg_stat_activity USING (pid)
  WHERE locktype = 'advisory' AND mode = 'ShareLock' AND datname = current_database()`;

/** Notes the setting under which each row of these tables is written. */
const WATCH_WRITES = `
  CREATE TABLE public.seen (name TEXT, setting TEXT);
  CREATE FUNCTION public.see() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO public.seen VALUES (TG_TABLE_NAME, current_setting('synchronous_commit'));
    RETURN NULL;
  END $$;
  ${['Order', 'Attempt', 'Rider'].map((name) => `CREATE TRIGGER see AFTER INSERT OR UPDATE ON "${name}" FOR EACH ROW EXECUTE FUNCTION public.see();`).join('')}`;

describe.for([
  ['directly', null],
  ['through PgBouncer in session mode', 'by_session'],
  ['through PgBouncer in transaction mode', 'by_transaction'],
])('%s', ([, user]) => {
  const it = test.skipIf(user && !hasPgBouncer);
  const reach = (site) => (user ? throughPgBouncer(site, user) : site);

  it('shared sessions are recognised, by servers that start together too', async ({ sites }) => {
    const { DATABASE_URL } = reach(await sites.empty()).settings;
    const found = await Promise.all([1, 2, 3, 4].map(() => inspectPostgres(DATABASE_URL)));
    expect(found.map((each) => each.sharesSessions)).toEqual(
      Array(4).fill(user === 'by_transaction'),
    );
  });

  it('two servers migrate once, and a screen on one sees orders from the other', async ({
    sites,
  }) => {
    const site = reach(await sites.empty());
    const [one, other] = await Promise.all([sites.open(site), sites.open(site)]);
    expect((await appliedMigrations(site)).sort()).toEqual(
      migrationsFor(site, 'postgresql').map(({ name }) => name),
    );
    const here = await openShop(await setUpOwner(apiOf(one)));
    const there = shopAt(apiOf(other).with(here.headers), here.location);
    const first = await here.order();
    const screen = await there.follow(`/events?after=${first.seq}`);
    const later = await Promise.all(Array.from({ length: 8 }, () => here.order()));
    await expect
      .poll(() =>
        screen.events
          .filter(({ type }) => type === 'order')
          .map(({ data }) => data.id)
          .sort(),
      )
      .toEqual(later.map(({ id }) => id).sort());
  });

  it('a key revoked on one server loses its stream on another', async ({ sites }) => {
    const site = reach(await sites.empty());
    const [one, other] = [await sites.open(site), await sites.open(site)];
    const here = await openShop(await setUpOwner(apiOf(one)));
    const key = await shopAt(apiOf(other).with(here.headers), here.location).key('operator');
    const stream = await key.follow('/events');
    await must(here.delete(`/keys/${key.id}`));
    await expect.poll(() => stream.hasEnded).toBe(true);
  });

  it('an installation in a schema is backed up, and restored only once its servers stop', async ({
    sites,
  }) => {
    const direct = await sites.empty();
    const site = withUrl(reach(direct), { search: '?schema=Front%20of-house' });
    const app = await sites.open(site);
    const { shop } = await liveIn(apiOf(app));
    const report = await must(shop.get('/reports/summary?from=2026-03-28&to=2026-03-28'));
    expect(report.revenue).toBe(5_000_000_000);
    expect(await sql(direct, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

    const [before, file] = [await everythingIn(app), await keepBackup(site, 'manual')];
    await shop.order();
    // Whatever holds the lock has no snapshot, which would stop vacuuming.
    await expect.poll(() => sql(direct, SERVING)).toEqual([{ backend_xmin: null }]);
    // Each try waits a second for the lock, so one of them meets its renewal.
    for (let tries = 0; tries < 4; tries++) {
      await expect(restoreBackup(site, file)).rejects.toThrow('stop every server');
    }

    const neighbour = withUrl(site, { search: '?schema=neighbour' });
    await restoreBackup(neighbour, file);
    expect(await everythingIn(await sites.open(neighbour))).toEqual(before);
    await app.close();
    await restoreBackup(site, file);
    expect(await everythingIn(await sites.open(site))).toEqual(before);
  });

  it.for([
    ['off', 'on'],
    ['local', 'local'],
    ['remote_apply', 'remote_apply'],
  ])(
    'with synchronous_commit %s, every kind of write has it %s',
    async ([given, used], { sites }) => {
      const direct = await sites.empty();
      await onPostgres(`ALTER DATABASE ${databaseOf(direct)} SET synchronous_commit = ${given}`);
      const site = reach(direct);
      const app = await sites.open(site);
      await sql(direct, WATCH_WRITES);
      const seen = () => sql(direct, 'SELECT DISTINCT * FROM seen ORDER BY name');
      const everywhere = ['Attempt', 'Order', 'Rider'].map((name) => ({ name, setting: used }));

      const shop = await openShop(await setUpOwner(apiOf(app)));
      const rider = await shop.rider();
      await sql(direct, 'TRUNCATE seen');
      await shop.order();
      await app.db.attempt.create({ data: { key: 'alone', points: 1 } });
      await app.db.$executeRaw`UPDATE "Rider" SET name = 'Raw' WHERE id = ${rider.id}`;
      expect(await seen()).toEqual(everywhere);

      const file = await keepBackup(site, 'manual');
      await app.close();
      await sql(direct, 'TRUNCATE seen');
      await restoreBackup(site, file);
      expect(await seen()).toEqual(everywhere);
    },
  );

  it('a frozen transaction is limited, and a failed statement spoils no connection', async ({
    sites,
  }) => {
    const { db } = await sites.open(reach(await sites.empty()));
    const data = { key: 'once', points: 1 };
    await db.attempt.create({ data });
    // More failures than the pool has connections.
    for (let n = 0; n < 12; n++)
      await expect(db.attempt.create({ data })).rejects.toMatchObject({ code: 'P2002' });
    expect(
      await db.$transaction((tx) => tx.$queryRaw`SHOW idle_in_transaction_session_timeout`),
    ).toEqual([{ idle_in_transaction_session_timeout: '15s' }]);
  });
});

describe.skipIf(!hasPgBouncer)('PgBouncer', () => {
  test('no setting, lock or LISTEN is left on a session that others share', async ({ sites }) => {
    const direct = await sites.empty();
    await onPostgres(`ALTER DATABASE ${databaseOf(direct)} SET synchronous_commit = off`);
    const site = withUrl(throughPgBouncer(direct, 'by_transaction'), { search: '?schema=ours' });
    const app = await sites.open(site);
    await liveIn(apiOf(app));
    await app.close();
    const others = await Promise.all(
      Array.from({ length: 12 }, () =>
        sql(
          site,
          `SELECT current_setting('synchronous_commit') AS commit, current_schema() AS schema,
            (SELECT count(*) FROM pg_listening_channels()) AS channels,
            (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()) AS locks
           FROM pg_sleep(0.2)`,
        ),
      ),
    );
    expect(others.flat()).toEqual(
      Array(12).fill({ commit: 'off', schema: 'public', channels: '0', locks: '0' }),
    );
  });

  test.for([
    ['by_statement', 'set its pool_mode to session or transaction'],
    ['one_connection', 'raise its pool size'],
  ])('the pool %s is refused at start-up, with the cure', async ([user, cure], { sites }) => {
    const direct = await sites.empty();
    await expect(sites.open(throughPgBouncer(direct, user))).rejects.toThrow(cure);
    expect(await appliedMigrations(direct)).toEqual([]);
  });
});
