import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, vi } from 'vitest';
import { TIMED_JOBS } from '@/lib/server/app';
import { sqliteFileIn, withSqlite } from '@/lib/server/platform/db/sqlite';
import { must } from '../support/api-client';
import { liveIn } from '../support/lived-in';
import { apiOf, test } from '../support/server-test';

// SQLite is given no statistics, so it plans for ten orders as it does for a million. And it runs on
// the server's thread, so while one statement reads every order, all screens wait.

const GROWING = /\b(?:Order|HistoryEntry|Printout|Proof|ProofPhoto|Text)\b/;
const NARROWS_NOTHING = /\((?:(?:locationId|erasedAt)=\?(?: AND )?)+\)$/;
const READS = [
  ...['board', 'orders', 'orders?q=ana', 'orders?status=READY', 'customer?phone=600123456'],
  ...['dispatch/plan', 'riders', 'notices', 'reports/summary?from=2026-03-01&to=2026-03-31'],
];

/** The steps of a statement's plan that can read every row of a table that grows for ever. */
function walksIn(sqlite, sql) {
  // Prisma writes this for an empty list of ids, and SQLite then reads nothing.
  if (sql.includes('WHERE 1=0')) return [];
  const unknowns = sql.match(/\?/g)?.map(() => null) ?? [];
  const steps = sqlite.prepare(`EXPLAIN QUERY PLAN ${sql}`).all(unknowns);
  const details = steps.map(({ detail }) => detail);
  // A page of a location's orders is read in the order of their times, and ends when it is full.
  const isPage = (step) =>
    step.includes('Order_locationId_placedAt_id_idx') &&
    sql.includes('LIMIT') &&
    !details.some((other) => other.includes('TEMP B-TREE'));
  return details
    .filter((step) => GROWING.test(step.split(' ')[1]))
    .filter((step) => step.startsWith('SCAN') || (NARROWS_NOTHING.test(step) && !isPage(step)))
    .map((step) => `${step}: ${sql.replace(/^SELECT .*? FROM/, 'SELECT … FROM')}`);
}

test('no timed job or everyday request reads every order', async ({ sites }) => {
  const site = await sites.empty();
  const app = await sites.open(site);
  const prepared = vi.spyOn(Sqlite.prototype, 'prepare');
  onTestFinished(() => prepared.mockRestore());

  const { shop } = await liveIn(apiOf(app));
  await must(shop.patch('', { retentionDays: 30, courierMinutes: 30 }));
  for (const path of READS) await must(shop.get(`/${path}`));
  for (const [job] of TIMED_JOBS) {
    const inFlight = new Map();
    await job(app, inFlight, new AbortController().signal);
    await Promise.all(inFlight.values());
  }
  await app.backups.settled();

  const statements = [...new Set(prepared.mock.calls.flat())].filter((sql) => GROWING.test(sql));
  expect(statements.length).toBeGreaterThan(50);
  const walks = await withSqlite(sqliteFileIn(site.settings.DATA_DIR), (sqlite) =>
    statements.flatMap((sql) => walksIn(sqlite, sql)),
  );
  expect(walks).toEqual([]);
});
