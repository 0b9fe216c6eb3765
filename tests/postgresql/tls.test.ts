import { afterEach, describe, expect, vi } from 'vitest';
import { restoreBackup } from '@/lib/server/features/backups/restore-backup';
import { keepBackup } from '@/lib/server/features/backups/take-backup';
import { withPostgres } from '@/lib/server/platform/db/postgres';
import { apiOf, test } from '../support/server-test';
import { openShop, setUpOwner } from '../support/shop';
import { onPostgres, withUrl } from '../support/storage';

// The server, its users and its certificates are made by .ci/start-databases.
const { TEST_TLS_PORT, TEST_TLS_DIR } = process.env;
const HOST = 'postgres@127.0.0.1';
const MISNAMED = 'postgres@127.0.0.2';
const OWN = `sslrootcert=${TEST_TLS_DIR}/authority.crt`;
const STRANGER = `sslrootcert=${TEST_TLS_DIR}/stranger.crt`;
const CLIENT = `sslcert=${TEST_TLS_DIR}/by_certificate.crt&sslkey=${TEST_TLS_DIR}/by_certificate.key`;

const urlOf = (who, query) => `postgresql://${who}:${TEST_TLS_PORT}/postgres?${query}`;

/** 'encrypted', 'plain', or why it was refused. */
function outcomeOf(url) {
  return withPostgres(url, async (client) => {
    const { rows } = await client.query('SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()');
    return rows[0].ssl ? 'encrypted' : 'plain';
  }).catch((error) => error.message);
}

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(!TEST_TLS_PORT)('a host with its own certificate', () => {
  const UNTRUSTED = /certificate.*check the host, sslmode and sslrootcert/;

  test.for([
    ['no sslmode', HOST, '', /^encrypted$/],
    ['no sslmode, where TLS is barred', 'plain_only@127.0.0.1', '', /^plain$/],
    ['disable', HOST, 'sslmode=disable', /^plain$/],
    ['disable, where TLS is needed', 'tls_only@127.0.0.1', 'sslmode=disable', /no encryption/],
    ['allow', HOST, 'sslmode=allow', /^plain$/],
    ['allow, where TLS is needed', 'tls_only@127.0.0.1', 'sslmode=allow', /^encrypted$/],
    ['prefer', HOST, 'sslmode=prefer', /^encrypted$/],
    ['prefer, where TLS is barred', 'plain_only@127.0.0.1', 'sslmode=prefer', /^plain$/],
    ['prefer, with another authority', HOST, `sslmode=prefer&${STRANGER}`, /^plain$/],
    ['require', MISNAMED, 'sslmode=require', /^encrypted$/],
    ['require, where TLS is barred', 'plain_only@127.0.0.1', 'sslmode=require', /pg_hba/],
    ['require, with its authority', MISNAMED, `sslmode=require&${OWN}`, /^encrypted$/],
    ['require, with another authority', HOST, `sslmode=require&${STRANGER}`, UNTRUSTED],
    ['verify-ca', MISNAMED, `sslmode=verify-ca&${OWN}`, /^encrypted$/],
    ['verify-ca, with another authority', HOST, `sslmode=verify-ca&${STRANGER}`, UNTRUSTED],
    ['verify-ca, with no authority', HOST, 'sslmode=verify-ca', UNTRUSTED],
    ['verify-full', HOST, `sslmode=verify-full&${OWN}`, /^encrypted$/],
    ['verify-full, by another name', MISNAMED, `sslmode=verify-full&${OWN}`, /altnames/],
    ['verify-full, with no authority', HOST, 'sslmode=verify-full', UNTRUSTED],
    ['the system’s authorities', HOST, 'sslrootcert=system', UNTRUSTED],
    [
      'a client certificate',
      'by_certificate@127.0.0.1',
      `sslmode=require&${CLIENT}`,
      /^encrypted$/,
    ],
    ['a missing file', HOST, 'sslmode=require&sslrootcert=missing.crt', /^Set sslrootcert in/],
    ['Prisma’s sslaccept', HOST, 'sslmode=require&sslaccept=strict', UNTRUSTED],
    ['0.1.0’s no-verify', MISNAMED, `sslmode=no-verify&${STRANGER}`, /^encrypted$/],
    ['0.1.0’s ssl=no-verify', HOST, 'ssl=no-verify', /^encrypted$/],
    ['0.1.0’s ssl=true', HOST, 'ssl=true', UNTRUSTED],
    ['0.1.0’s ssl=0', HOST, 'ssl=0', /^plain$/],
    ['0.1.0’s uselibpqcompat', HOST, 'uselibpqcompat=true&sslmode=require', /^encrypted$/],
    ['0.1.0’s sslrootcert alone', MISNAMED, OWN, /altnames/],
    ['a misspelt mode that 0.1.0 took', HOST, `sslmode=required&${OWN}`, /^encrypted$/],
    ['a misspelt mode', HOST, 'sslmode=required', /sslmode is none of disable/],
  ])('%s', async ([, who, query, outcome]) => {
    expect(await outcomeOf(urlOf(who, query))).toMatch(outcome);
  });

  test('psql’s variables count where the URL is silent', async () => {
    vi.stubEnv('PGSSLMODE', 'verify-full');
    expect(await outcomeOf(urlOf(HOST, ''))).toMatch(UNTRUSTED);
    expect(await outcomeOf(urlOf(HOST, 'sslmode=disable'))).toBe('plain');
    vi.stubEnv('PGSSLROOTCERT', `${TEST_TLS_DIR}/authority.crt`);
    expect(await outcomeOf(urlOf(HOST, ''))).toBe('encrypted');
  });

  test('a Unix socket needs no TLS', async () => {
    const url = `postgresql://postgres@/postgres?host=${TEST_TLS_DIR}&port=${TEST_TLS_PORT}&sslmode=require`;
    expect(await outcomeOf(url)).toBe('plain');
  });

  test('serving, backing up and restoring all use TLS', async ({ sites }) => {
    const href = urlOf('tls_only@127.0.0.1', 'sslmode=require&schema=encrypted');
    await onPostgres('DROP SCHEMA IF EXISTS encrypted CASCADE', urlOf(HOST, ''));
    const site = withUrl(await sites.empty(), { href });
    const app = await sites.open(site);
    await (await openShop(await setUpOwner(apiOf(app)))).order();
    const file = await keepBackup(site, 'manual');
    await expect(restoreBackup(site, file)).rejects.toThrow('stop every server');
    await app.close();
    await restoreBackup(site, file);
    expect(await (await sites.open(site)).db.order.count()).toBe(1);
  });

  test('a server without TLS suits prefer, and never require', async ({ sites }) => {
    const site = await sites.empty();
    const using = (mode) =>
      outcomeOf(withUrl(site, { search: `?sslmode=${mode}` }).settings.DATABASE_URL);
    expect(await using('prefer')).toBe('plain');
    expect(await using('require')).toMatch('does not support SSL');
  });
});
