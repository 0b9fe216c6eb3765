import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

export const ENGINES = process.env.TEST_DATABASE_URL ? ['sqlite', 'postgresql'] : ['sqlite'];

export async function onPostgres(sql, url = process.env.TEST_DATABASE_URL) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(sql).finally(() => client.end());
}

/** An empty data folder and, for PostgreSQL, an empty database, as the settings that name them. */
export async function emptyStorage(engine) {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'ticketrail-test-'));
  // The backup worker of a server that was killed may still be writing in there. Unlike rmSync,
  // rm lists the folder afresh for each retry.
  const removeFolder = () => rm(DATA_DIR, { recursive: true, force: true, maxRetries: 10 });
  if (engine === 'sqlite') return { env: { DATA_DIR, DATABASE_URL: '' }, remove: removeFolder };

  const name = `ticketrail_test_${randomBytes(6).toString('hex')}`;
  await onPostgres(`CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(process.env.TEST_DATABASE_URL), { pathname: name });
  return {
    env: { DATA_DIR, DATABASE_URL: url.href },
    async remove() {
      await removeFolder();
      await onPostgres(`DROP DATABASE ${name} WITH (FORCE)`);
    },
  };
}

/** The same site, with these parts of its DATABASE_URL changed, such as `search` or `username`. */
export function withUrl(site, parts) {
  const DATABASE_URL = Object.assign(new URL(site.settings.DATABASE_URL), parts).href;
  return { ...site, settings: { ...site.settings, DATABASE_URL } };
}

/** The same site through the PgBouncer of `.ci/start-databases`, where the user chooses the mode. */
export function throughPgBouncer(site, username) {
  return withUrl(site, { host: new URL(process.env.TEST_PGBOUNCER_URL).host, username });
}
