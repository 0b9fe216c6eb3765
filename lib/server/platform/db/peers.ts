import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { SECOND_MS } from '@/lib/domain/time';
import { newId } from '../ids';
import { postgresClient } from './postgres';

const CHANNEL = 'ticketrail';
const RECONNECT_MS = SECOND_MS;
/** Every server holds this in shared mode, which is how a restore knows that none is running. */
export const SERVING_LOCK = "hashtext('ticketrail serving')";

/**
 * Passes ids to the other servers of one PostgreSQL. A lost one costs only time, since every feed
 * also polls. They are sent after the commit, as a NOTIFY inside it would line up all locations.
 */
export class Peers {
  private readonly id = newId();
  private readonly unsent = new Set<string>();
  private readonly closing = new AbortController();
  private readonly running: Promise<void>;
  private client: pg.Client | undefined;
  private sending: Promise<void> | undefined;

  constructor(
    private readonly url: string,
    private readonly onMessage: (message: string) => void,
  ) {
    this.running = this.run();
  }

  tell(message: string): void {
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
        .query('SELECT pg_notify($1, unnest($2::text[]))', [CHANNEL, payloads])
        .catch(() => client.end());
    } while (this.unsent.size > 0);
    this.sending = undefined;
  }

  private async run(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      const client = postgresClient(this.url, { query_timeout: 10 * SECOND_MS });
      // An outage is logged by the queries that it breaks.
      await this.listen(client).catch(() => {});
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
    await client.query(`LISTEN ${CHANNEL}; SELECT pg_advisory_lock_shared(${SERVING_LOCK})`);
    this.client = client;
    if (this.unsent.size > 0) this.sending ??= this.send(client);
    await once(client, 'end', { signal });
  }
}
