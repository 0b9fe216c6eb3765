import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'csv-parse/sync';
import { pino } from 'pino';
import { expect, inject } from 'vitest';
import { logFault } from '@/lib/server/platform/monitoring/log';
import { unseal, seal } from '@/lib/server/platform/secrets';
import { test } from '../support/server-test';

const CUSTOMER = 'Maria Example';

/** The line that is logged for what `work` throws. */
async function lineFor(work) {
  const lines = [];
  const log = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
  try {
    await work();
  } catch (error) {
    logFault(log, 'a test', error);
  }
  expect(lines).toHaveLength(1);
  expect(JSON.stringify(lines)).not.toContain('Maria');
  return lines[0];
}

const loadMissing = () => createRequire(import.meta.url)('not-installed');

test.for([
  ['a missing module', loadMissing, 'MODULE_NOT_FOUND', "Cannot find module 'not-installed'"],
  ['a system call', () => readFileSync('no-such-file'), 'ENOENT', "open 'no-such-file'"],
  ['a slip in the code', () => ({}).save(), undefined, 'save is not a function'],
  ['a missing object', () => ({}).names[CUSTOMER], undefined, 'properties of undefined'],
  ['the wrong secret', () => unseal('a', seal('b', CUSTOMER)), undefined, 'another APP_SECRET'],
])('%s is logged with its message', async ([, work, code, message]) => {
  const line = await lineFor(work);
  expect([line.code, line.msg]).toEqual([code, expect.stringContaining(message)]);
  expect(line.frames).not.toEqual([]);
});

test.for([
  ['JSON', () => JSON.parse(CUSTOMER), 'SyntaxError', undefined],
  ['a table', () => parse(`${CUSTOMER}"x`), 'Error', 'INVALID_OPENING_QUOTE'],
  ['an argument', () => Buffer.alloc(CUSTOMER), 'TypeError', 'ERR_INVALID_ARG_TYPE'],
  ['anything else', () => Promise.reject(new Error(`No\n  at ${CUSTOMER}`)), 'Error', undefined],
])('a message that quotes %s is left out', async ([, work, name, code]) => {
  const line = await lineFor(work);
  expect([line.name, line.code]).toEqual([name, code]);
});

test('every cause is logged once, with its code', async () => {
  const missing = await Promise.resolve()
    .then(loadMissing)
    .catch((error) => error);
  const quoting = Object.assign(new Error(CUSTOMER), { code: 'E_NAME' });
  const error = new Error(CUSTOMER, { cause: new AggregateError([missing, quoting], CUSTOMER) });
  quoting.cause = error;
  expect((await lineFor(() => Promise.reject(error))).causes).toEqual([
    { name: 'AggregateError' },
    { name: 'Error', code: 'MODULE_NOT_FOUND', message: expect.stringContaining('not-installed') },
    { name: 'Error', code: 'E_NAME' },
  ]);
});

test('a failed query is logged with the database’s own code, and none of its values', async ({
  app: { db },
}) => {
  const data = { id: CUSTOMER, fingerprint: '', outcome: '', at: new Date() };
  await db.idempotencyRecord.create({ data });
  const line = await lineFor(() => db.idempotencyRecord.create({ data }));
  expect(line.code).toBe('P2002');
  expect(line.causes.map(({ code }) => code)).toContain(
    inject('engine') === 'sqlite' ? 'SQLITE_CONSTRAINT_PRIMARYKEY' : '23505',
  );
  await lineFor(() => db.idempotencyRecord.create({ data: { ...data, at: CUSTOMER } }));
  await lineFor(() => db.$queryRawUnsafe(`SELECT "Order"."${CUSTOMER}" FROM "Order"`));
});
