import pg from 'pg';
import { messageOf, StartupError } from '../startup-error';
import { readPostgresUrl, type PostgresUrl } from './postgres-url';
import { isUnavailability } from './unavailability';

/** PgBouncer gives this code to every refusal, whatever its cause. */
export const POOLER_REFUSAL = '08P01';

export interface Connection {
  client: pg.Client;
  /** The way of connecting that worked. */
  config: pg.ClientConfig;
  askedSchema: string;
}

export function postgresClient(config: pg.ClientConfig): pg.Client {
  // A broken connection also fails the next query. Left unheard, this event would end the process.
  return new pg.Client(config).on('error', () => {});
}

export function unreachable(reason: string): StartupError {
  const cure = /certificate/i.test(reason)
    ? 'check the host, sslmode and sslrootcert in'
    : 'start it, or correct';
  return new StartupError(`PostgreSQL cannot be reached (${reason}): ${cure} DATABASE_URL.`);
}

/** A server that is down or busy for a moment is no reason to go without TLS from then on. */
function isOutage(error: unknown): boolean {
  if (error instanceof pg.DatabaseError && error.code === POOLER_REFUSAL) return false;
  return isUnavailability(error) || messageOf(error) === 'timeout expired';
}

async function connect({ configs, schema, hint }: PostgresUrl): Promise<Connection> {
  const reasons = new Set<string>();
  for (const config of configs) {
    const client = postgresClient(config);
    try {
      await client.connect();
      return { client, config, askedSchema: schema };
    } catch (error) {
      void client.end();
      reasons.add(messageOf(error));
      if (isOutage(error)) break;
    }
  }
  throw unreachable([...reasons, hint].filter(Boolean).join('; '));
}

/** Lends a connection of its own. Any open transaction ends with it. */
export async function withConnection<T>(
  url: string,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection = await Promise.resolve(url)
    .then(readPostgresUrl)
    .then(connect)
    .catch((error: unknown) => {
      throw error instanceof StartupError ? error : unreachable(messageOf(error));
    });
  return work(connection).finally(() => connection.client.end());
}
