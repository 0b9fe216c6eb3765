import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';
import { withPostgres } from './postgres';
import { installationName } from './postgres-schema';
import { settingsStatement } from './postgres-settings';

const RETRY_MS = 250;
const HEARTBEAT_MS = 5 * SECOND_MS;
/** How long a server that has frozen, or lost its network, keeps the others waiting. */
const MAX_SILENCE_MS = 120 * SECOND_MS;

async function tryLock(client: pg.Client, schema: string): Promise<boolean> {
  await client.query(settingsStatement(schema, 'transaction', MAX_SILENCE_MS));
  const { rows } = await client.query<{ taken: boolean }>(
    `SELECT pg_try_advisory_xact_lock(hashtext('${installationName(schema)} upgrade')) AS taken`,
  );
  return rows[0]?.taken === true;
}

/**
 * Lets one starting server at a time do `work`. The lock needs no table, so any schema has it, and it
 * belongs to a transaction, so it passes through a pooler and ends with its server. Those that wait
 * hold no connection, which leaves a small pool to the one that works.
 */
export async function withUpgradeLock(url: string, work: () => Promise<void>): Promise<void> {
  let isDone = false;
  for (;;) {
    await withPostgres(url, async (client, schema) => {
      if (!(await tryLock(client, schema))) return;
      const heartbeat = setInterval(() => client.query('SELECT').catch(() => {}), HEARTBEAT_MS);
      await work().finally(() => clearInterval(heartbeat));
      isDone = true;
    }).catch((error: unknown) => {
      // Losing the lock's connection spoils nothing that has been done.
      if (!isDone) throw error;
    });
    if (isDone) return;
    await sleep(RETRY_MS);
  }
}
