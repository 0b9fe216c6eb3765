import pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';
import { messageOf, StartupError } from '../startup-error';
import { POOLER_REFUSAL, postgresClient, unreachable } from './postgres-connection';

const PROBE_ROUNDS = 5;
const PROBE_TIMEOUT_MS = 5 * SECOND_MS;

/** A pooler in statement mode refuses this, and nothing of ours can work there. */
export async function begin(client: pg.Client, isolation = 'READ COMMITTED'): Promise<void> {
  await client.query(`BEGIN ISOLATION LEVEL ${isolation}`).catch((error: unknown) => {
    const isRefused = error instanceof pg.DatabaseError && error.code === POOLER_REFUSAL;
    if (!isRefused || !error.message.includes('statement pooling')) throw error;
    throw new StartupError(
      'The pooler at DATABASE_URL is in statement mode, which allows no transactions: set its pool_mode to session or transaction.',
    );
  });
}

async function sessionOf(client: pg.Client): Promise<number | undefined> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return rows[0]?.pid;
}

/** One server connection would be taken for good by the lock that each of our servers holds. */
async function requireTwoSessions(one: pg.Client, other: pg.Client): Promise<void> {
  await begin(one);
  await sessionOf(other).catch((error: unknown) => {
    throw new StartupError(
      `The pooler at DATABASE_URL gave no second connection (${messageOf(error)}): raise its pool size.`,
    );
  });
  await one.query('COMMIT');
}

/** A pooler that reuses its latest session shows both clients one. One that rotates shows each several. */
async function seeSharing(one: pg.Client, other: pg.Client): Promise<boolean> {
  const own = await sessionOf(one);
  for (let round = 0; round < PROBE_ROUNDS; round++) {
    if ((await sessionOf(one)) !== own || (await sessionOf(other)) === own) return true;
  }
  return false;
}

/**
 * Whether a pooler in transaction mode lends each session to many clients, so that no setting, lock
 * or LISTEN outlasts a transaction. Poolers do not tell their clients, so it is found by watching.
 */
export async function sharesSessions(config: pg.ClientConfig): Promise<boolean> {
  const probe = (): pg.Client => postgresClient({ ...config, query_timeout: PROBE_TIMEOUT_MS });
  const [one, other] = [probe(), probe()];
  try {
    await Promise.all([one.connect(), other.connect()]);
    await requireTwoSessions(one, other);
    return await seeSharing(one, other);
  } catch (error) {
    throw error instanceof StartupError ? error : unreachable(messageOf(error));
  } finally {
    await Promise.all([one.end(), other.end()]);
  }
}
