import pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';

/** A server that freezes in a transaction must not keep its location locked for the others. */
const MAX_IDLE_MS = 15 * SECOND_MS;

/** Every value but `off` waits for the disk, and some for standbys too, so only `off` is replaced. */
const DURABLE_COMMIT = "coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on')";

/**
 * The statement that gives a session, or one transaction, the settings that we rely on. They cannot
 * be sent on connecting, because PgBouncer refuses or drops those.
 */
export function settingsStatement(
  schema: string,
  span: 'session' | 'transaction',
  maxIdleMs = MAX_IDLE_MS,
): string {
  const settings = Object.entries({
    search_path: pg.escapeLiteral(pg.escapeIdentifier(schema)),
    synchronous_commit: DURABLE_COMMIT,
    idle_in_transaction_session_timeout: `'${maxIdleMs}'`,
  });
  const isLocal = span === 'transaction';
  return `SELECT ${settings.map(([name, value]) => `set_config('${name}', ${value}, ${isLocal})`)}`;
}
