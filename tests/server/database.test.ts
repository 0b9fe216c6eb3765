import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, inject } from 'vitest';
import { sqliteFileIn } from '@/lib/server/platform/db/sqlite';
import { refuse } from '@/lib/server/platform/refusal';
import { changeLocation } from '@/lib/server/platform/write/change-location';
import { systemScope } from '@/lib/server/platform/write/scope';
import { schemaDiff } from '@/scripts/schema-diff';
import { openTestApp, test } from '../support/server-test';

const engine = inject('engine');

test('the migration history gives exactly the schema', async ({ fresh: { env } }) => {
  expect(await schemaDiff(engine, env.DATABASE_URL || sqliteFileIn(env.DATA_DIR))).toBeNull();
});

test('the comparison notices a database that differs', async ({ fresh: { app, env } }) => {
  await app.db.$executeRawUnsafe('ALTER TABLE "Order" DROP COLUMN "notes"');
  expect(await schemaDiff(engine, env.DATABASE_URL || sqliteFileIn(env.DATA_DIR))).toMatch('notes');
});

test('a write made while another transaction rolls back survives', async ({ app: { db } }) => {
  let bystander, seenMeanwhile;
  const doomed = db.$transaction(async (tx) => {
    await tx.attempt.create({ data: { key: 'doomed', points: 1 } });
    bystander = Promise.resolve(db.attempt.create({ data: { key: 'bystander', points: 1 } }));
    seenMeanwhile = Promise.resolve(db.attempt.count({ where: { key: 'doomed' } }));
    for (let turn = 0; turn < 50; turn++) await nextTurn();
    throw new Error('rolled back');
  });

  await expect(doomed).rejects.toThrow('rolled back');
  await bystander;
  expect(await seenMeanwhile).toBe(0);
  const rows = await db.attempt.findMany({ where: { key: { in: ['doomed', 'bystander'] } } });
  expect(rows.map(({ key }) => key)).toEqual(['bystander']);
});

test('a commit waits for the disk', async ({ app: { db } }) => {
  const [query, expected] = {
    sqlite: ['PRAGMA synchronous', { synchronous: 2n }],
    postgresql: ['SHOW synchronous_commit', { synchronous_commit: 'on' }],
  }[engine];
  expect(await db.$queryRawUnsafe(query)).toEqual([expected]);
});

test('the secret is made once, for the owner’s eyes alone', async ({ fresh: { app, env } }) => {
  const again = await openTestApp(env);
  await again.close();
  expect(again.secret).toBe(app.secret);
  expect(statSync(join(env.DATA_DIR, 'app-secret')).mode & 0o077).toBe(0);
});

test('a database from a newer version is refused', async ({ fresh: { app, env } }) => {
  await app.db.$executeRawUnsafe(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '9999_future')",
  );
  await expect(openTestApp(env)).rejects.toThrow('written by a newer Ticketrail');
});

test('a refusal takes back what was written and published before it', async ({ app, shop }) => {
  const where = { id: shop.location.id };
  const scope = systemScope(app, await app.db.location.findUnique({ where }));
  async function renameAndRefuse({ tx, publish }) {
    await tx.location.update({ where, data: { name: 'Renamed' } });
    publish({ type: 'changed', data: { topic: 'menu' } });
    return refuse('stale', 'Too late');
  }

  await changeLocation(scope, renameAndRefuse);
  expect(await app.db.location.findUnique({ where })).toEqual(scope.location);
  await changeLocation(scope, async (change) => {
    await change.attempt(() => renameAndRefuse(change));
    await change.tx.location.update({ where, data: { capacity: 9 } });
  });
  expect(await app.db.location.findUnique({ where })).toEqual({ ...scope.location, capacity: 9 });
});
