// Writes the migration that takes each engine's history to the current prisma/schema.prisma.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import pg from 'pg';
import { ROOT } from './run.js';
import { schemaDiff } from './schema-diff.js';

/** @typedef {import('./prisma-schemas.js').Engine} Engine */

/** @type {(engine: Engine) => string[]} */
const namesOf = (engine) => readdirSync(join(ROOT, 'prisma', engine)).sort();

/** @type {(engine: Engine) => string} */
const historyOf = (engine) =>
  namesOf(engine)
    .map((name) => readFileSync(join(ROOT, 'prisma', engine, name, 'migration.sql'), 'utf8'))
    .join('\n');

/** @returns {Promise<string | null>} */
async function diffSqlite() {
  const folder = mkdtempSync(join(tmpdir(), 'ticketrail-'));
  const file = join(folder, 'scratch.db');
  new Database(file).exec(historyOf('sqlite')).close();
  return schemaDiff('sqlite', file).finally(() => rmSync(folder, { recursive: true }));
}

/** @type {(url: string, sql: string) => Promise<void>} */
async function execute(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** @type {(serverUrl: string) => Promise<string | null>} */
async function diffPostgres(serverUrl) {
  const database = `ticketrail_scratch_${process.pid}`;
  const url = Object.assign(new URL(serverUrl), { pathname: database }).href;
  await execute(serverUrl, `CREATE DATABASE ${database}`);
  try {
    await execute(url, historyOf('postgresql'));
    return await schemaDiff('postgresql', url);
  } finally {
    await execute(serverUrl, `DROP DATABASE ${database} WITH (FORCE)`);
  }
}

const [name] = process.argv.slice(2);
const serverUrl = process.env.TEST_DATABASE_URL;
if (!name || !serverUrl) {
  console.error('Usage: TEST_DATABASE_URL=postgresql://… npm run db:migration -- <name>');
  process.exit(1);
}

const folder = `${String(namesOf('sqlite').length + 1).padStart(4, '0')}_${name}`;
const scripts = { sqlite: await diffSqlite(), postgresql: await diffPostgres(serverUrl) };
for (const [engine, sql] of Object.entries(scripts)) {
  mkdirSync(join(ROOT, 'prisma', engine, folder));
  writeFileSync(join(ROOT, 'prisma', engine, folder, 'migration.sql'), sql ?? '');
  console.log(`Wrote prisma/${engine}/${folder}/migration.sql`);
}
