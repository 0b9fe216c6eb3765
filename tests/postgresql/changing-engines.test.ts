import { expect } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { must } from '../support/api-client';
import { everythingIn, liveIn } from '../support/lived-in';
import { apiOf, test } from '../support/server-test';

test('an installation moves to PostgreSQL and back, whole', async ({ sites }) => {
  const first = await sites.open(await sites.empty('sqlite'));
  const { shop } = await liveIn(apiOf(first));
  // More rows than are copied at once.
  await first.db.attempt.createMany({
    data: Array.from({ length: 1234 }, (_, n) => ({ key: `${n}`, points: n })),
  });
  // Times are compared as text in SQLite, so a search by time shows that they are spelled as before.
  const search = (app) =>
    must(
      apiOf(app)
        .with(shop.headers)
        .get(
          '/locations/lived-in/orders?from=2026-03-29T00:59:59.120Z&to=2026-03-29T00:59:59.120Z',
        ),
    );
  expect((await search(first)).orders).toHaveLength(1);

  let app = first;
  for (const engine of ['postgresql', 'sqlite']) {
    const site = await sites.empty(engine);
    await restoreBackup(site, await keepBackup(app, 'manual'));
    app = await sites.open(site);
    expect(await everythingIn(app)).toEqual(await everythingIn(first));
    expect(await search(app)).toEqual(await search(first));
  }
});
