import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';
import { StartupError } from '../startup-error';

export const DEFAULT_SCHEMA = 'public';
const MAX_NAME_BYTES = 63;

/** Read here and hidden from node-postgres, to which `require` and `prefer` mean `verify-full`. */
const TLS_PARAMETER = /^ssl(?:mode|rootcert|cert|key|password)?(?:=|$)/;
const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

/** node-postgres's own `?ssl=`, where it means something other than `verify-full`. */
const MODE_FOR_SSL: Record<string, string> = {
  '0': 'disable',
  false: 'disable',
  'no-verify': 'no-verify',
};

export interface PostgresUrl {
  /** The ways to connect, in the order in which they are tried. */
  configs: pg.ClientConfig[];
  schema: string;
  /** Added to the message if no way works. */
  hint?: string;
}

type Environment = Record<string, string | undefined>;
type Parameter = (name: string) => string | undefined;

function sslModeOf(query: URLSearchParams, env: Environment): string {
  const mode = query.get('sslmode');
  if (mode === 'disable') return mode;
  // The first is Prisma's way to ask for a checked certificate, the second psql's.
  const authorities = query.get('sslrootcert') || env.PGSSLROOTCERT;
  if (query.get('sslaccept') === 'strict' || authorities === 'system') return 'verify-full';
  if (mode) return mode;
  // Version 0.1.0 checked the certificate of a URL that speaks of TLS without naming a mode.
  if (['ssl', 'sslrootcert', 'sslcert', 'sslkey'].some((name) => query.get(name)))
    return MODE_FOR_SSL[query.get('ssl') ?? ''] ?? 'verify-full';
  if (query.get('sslnegotiation') === 'direct') return 'verify-full';
  return env.PGSSLMODE || 'prefer';
}

function readPem(parameter: Parameter, name: string): string | undefined {
  const file = parameter(name);
  if (!file || file === 'system') return undefined;
  try {
    return readFileSync(file, 'utf8');
  } catch {
    throw new StartupError(`Set ${name} in DATABASE_URL to a file that can be read, not ${file}.`);
  }
}

/** As libpq defines the modes. Where it would refuse one, the certificate is checked in full. */
function tlsChoices(mode: string, parameter: Parameter): (ConnectionOptions | false)[] {
  if (mode === 'disable') return [false];
  const full: ConnectionOptions = {
    ca: readPem(parameter, 'sslrootcert'),
    cert: readPem(parameter, 'sslcert'),
    key: readPem(parameter, 'sslkey'),
    passphrase: parameter('sslpassword'),
  };
  const unchecked = { ...full, rejectUnauthorized: false };
  const issuerOnly = full.ca ? { ...full, checkServerIdentity: () => undefined } : undefined;
  switch (mode) {
    case 'allow':
      return [false, issuerOnly ?? unchecked];
    case 'prefer':
      return [issuerOnly ?? unchecked, false];
    case 'require':
      return [issuerOnly ?? unchecked];
    case 'no-verify':
      return [unchecked];
    case 'verify-ca':
      return [issuerOnly ?? full];
    default:
      return [full];
  }
}

function schemaOf(query: URLSearchParams): string {
  const schema = query.get('schema') || DEFAULT_SCHEMA;
  // PostgreSQL cuts a longer name short, and Prisma does not escape a quote.
  if (Buffer.byteLength(schema) <= MAX_NAME_BYTES && !/["\0]/.test(schema)) return schema;
  throw new StartupError(
    `Set schema in DATABASE_URL to a name of at most ${MAX_NAME_BYTES} bytes, with no double quote.`,
  );
}

/** Reads TLS parameters as psql does, and `schema` as Prisma does. The rest is node-postgres's. */
export function readPostgresUrl(url: string, env: Environment = process.env): PostgresUrl {
  // Split as text, since `URL` refuses the empty host of a socket's address.
  const [, address, search = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  const query = new URLSearchParams(search);
  const others = search.split('&').filter((pair) => !TLS_PARAMETER.test(pair));
  const connectionString = `${address}?${others.join('&')}`;

  const isSocket = new pg.Client({ connectionString, ssl: true }).host.startsWith('/');
  const mode = isSocket ? 'disable' : sslModeOf(query, env);
  const parameter: Parameter = (name) => query.get(name) || env[`PG${name.toUpperCase()}`];
  return {
    configs: tlsChoices(mode, parameter).map((ssl) => ({
      connectionString,
      ssl,
      connectionTimeoutMillis: 10 * SECOND_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10 * SECOND_MS,
    })),
    schema: schemaOf(query),
    hint: [...SSL_MODES, 'no-verify'].includes(mode)
      ? undefined
      : `sslmode is none of ${SSL_MODES.join(', ')}`,
  };
}
