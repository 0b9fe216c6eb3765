import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';
import { newId } from '../ids';
import type { Postgres } from './postgres';
import { postgresClient } from './postgres-connection';
import { installationName } from './postgres-schema';
import { settingsStatement } from './postgres-settings';

const RECONNECT_MS = SECOND_MS;
const RENEW_LOCK_MS = 2 * SECOND_MS;

/** Every server holds this in shared mode, which is how a restore knows that none is running. */
export function servingLock(schema: string): string {
  return `hashtext('${installationName(schema)} serving')`;
}

/**
 * Passes ids to the other servers of one PostgreSQL. A lost one costs only time, since every feed
 * also polls. They are sent after the commit, as a NOTIFY inside it would line up all locations.
 * A pooler in transaction mode passes on no notifications, so there none is sent.
 */
export class Peers {
  private readonly id = newId();
  private readonly unsent = new Set<string>();
  private readonly closing = new AbortController();
  private readonly running: Promise<void>;
  private readonly channel: string;
  private client: pg.Client | undefined;
  private sending: Promise<void> | undefined;

  constructor(
    private readonly postgres: Postgres,
    private readonly onMessage: (message: string) => void,
  ) {
    this.channel = installationName(postgres.schema);
    this.running = this.run();
  }

  tell(message: string): void {
    if (this.postgres.sharesSessions) return;
    this.unsent.add(message);
    if (this.client) this.sending ??= this.send(this.client);
  }

  async close(): Promise<void> {
    await Promise.race([this.sending, sleep(SECOND_MS, null, { ref: false })]);
    this.closing.abort();
    await this.running;
  }

  private async send(client: pg.Client): Promise<void> {
    do {
      const payloads = [...this.unsent].map((message) => `${this.id} ${message}`);
      this.unsent.clear();
      await client
        .query('SELECT pg_notify($1, unnest($2::text[]))', [this.channel, payloads])
        .catch(() => client.end());
    } while (this.unsent.size > 0);
    this.sending = undefined;
  }

  private async run(): Promise<void> {
    const { signal } = this.closing;
    const { config, sharesSessions } = this.postgres;
    while (!signal.aborted) {
      const client = postgresClient({ ...config, query_timeout: 10 * SECOND_MS });
      // An outage is logged by the queries that it breaks.
      await (sharesSessions ? this.holdLock(client) : this.listen(client)).catch(() => {});
      this.client = undefined;
      await client.end();
      await sleep(RECONNECT_MS, null, { signal }).catch(() => {});
    }
  }

  /** Resolves when the connection is lost, or no longer wanted. */
  private async listen(client: pg.Client): Promise<void> {
    const { signal } = this.closing;
    client.on('notification', ({ payload = '' }) => {
      const [sender, message = ''] = payload.split(' ');
      if (sender !== this.id) this.onMessage(message);
    });
    await client.connect();
    const lock = servingLock(this.postgres.schema);
    await client.query(`LISTEN ${this.channel}; SELECT pg_advisory_lock_shared(${lock})`);
    this.client = client;
    if (this.unsent.size > 0) this.sending ??= this.send(client);
    await once(client, 'end', { signal });
  }

  /**
   * Where sessions are shared, only an open transaction can hold the lock. It has no snapshot, so it
   * does not hold up vacuuming, and it is renewed so that no limit on long transactions ends it.
   */
  private async holdLock(client: pg.Client): Promise<never> {
    const { signal } = this.closing;
    const { schema } = this.postgres;
    const take = `BEGIN ISOLATION LEVEL READ COMMITTED; ${settingsStatement(schema, 'transaction')};
      SELECT pg_advisory_xact_lock_shared(${servingLock(schema)})`;
    await client.connect();
    await client.query(take);
    for (;;) {
      await sleep(RENEW_LOCK_MS, null, { signal });
      await client.query(`COMMIT; ${take}`);
    }
  }
}
