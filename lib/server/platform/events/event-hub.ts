import type { Logger } from 'pino';
import type { Db } from '../db/client';
import { Peers } from '../db/peers';
import type { Postgres } from '../db/postgres';
import { logFault } from '../monitoring/log';
import { Feed, type Follower } from './feed';
import { PolledMessages } from './polled-messages';

/** This process's open streams, with one feed for each location that has any. */
export class EventHub {
  private readonly feeds = new Map<string, Feed>();
  private readonly peers: Peers | undefined;
  /** Without NOTIFY the feeds' heartbeats find new events, but nothing would find a revocation. */
  private readonly revocations: PolledMessages | undefined;
  private isStopping = false;

  constructor(
    private readonly db: Db,
    private readonly log: Logger,
    postgres: Postgres | undefined,
  ) {
    const hear = (message: string): void => this.hear(message);
    if (postgres) this.peers = new Peers(postgres, hear);
    if (postgres?.sharesSessions) {
      this.revocations = new PolledMessages(db, hear, (error) =>
        logFault(log, 'passing on revocations', error),
      );
    }
  }

  /** Returns the way to stop following. */
  follow(locationId: string, follower: Follower): () => void {
    const feed =
      this.feeds.get(locationId) ??
      new Feed(this.db, locationId, (error) => logFault(this.log, 'reading the event log', error));
    this.feeds.set(locationId, feed);
    feed.add(follower);
    if (this.isStopping) queueMicrotask(follower.end);
    return () => {
      if (feed.followers.delete(follower) && feed.followers.size === 0) {
        feed.close();
        this.feeds.delete(locationId);
      }
    };
  }

  /** Has this server's streams read on. */
  wake(locationId: string): void {
    this.feeds.get(locationId)?.wake();
  }

  /** Tells every server that a location's log has grown. */
  announce(locationId: string): void {
    this.broadcast(`log:${locationId}`);
  }

  /** Has the streams of this person or location prove their credentials again, on every server. */
  recheckAccess(subjectId: string): void {
    const message = `access:${subjectId}`;
    this.broadcast(message);
    this.revocations?.tell(message);
  }

  streamCount(): number {
    return this.followers().length;
  }

  /** Ends every stream, and any that opens later, so that screens turn to another server. */
  endStreams(): void {
    this.isStopping = true;
    for (const follower of this.followers()) follower.end();
  }

  async close(): Promise<void> {
    this.endStreams();
    await Promise.all([this.peers?.close(), this.revocations?.close()]);
  }

  private broadcast(message: string): void {
    this.peers?.tell(message);
    this.hear(message);
  }

  private hear(message: string): void {
    const [kind, id = ''] = message.split(':');
    if (kind === 'log') this.wake(id);
    if (kind !== 'access') return;
    for (const follower of this.followers()) {
      if (follower.subjectIds.includes(id)) follower.recheckAccess();
    }
  }

  private followers(): Follower[] {
    return [...this.feeds.values()].flatMap((feed) => [...feed.followers]);
  }
}
