import type { Logger } from 'pino';
import { SECOND_MS } from '@/lib/domain/time';
import type { Db } from '../db/client';
import { logFault } from '../faults';
import { Feed, type Follower } from './feed';

const HEARTBEAT_MS = 2 * SECOND_MS;

/** This process's open streams, with one feed for each location that has any. */
export class EventHub {
  private readonly feeds = new Map<string, Feed>();
  private readonly timer = setInterval(() => this.beat(), HEARTBEAT_MS).unref();

  constructor(
    private readonly db: Db,
    private readonly log: Logger,
  ) {}

  /** Returns the way to stop following. */
  follow(locationId: string, follower: Follower): () => void {
    const feed =
      this.feeds.get(locationId) ??
      new Feed(this.db, locationId, (error) => logFault(this.log, 'reading the event log', error));
    this.feeds.set(locationId, feed);
    feed.add(follower);
    return () => {
      if (feed.followers.delete(follower) && feed.followers.size === 0) {
        this.feeds.delete(locationId);
      }
    };
  }

  /** Says that a location's log has grown. */
  wake(locationId: string): void {
    this.feeds.get(locationId)?.wake();
  }

  /** Has every stream prove its credential again, after one was revoked or changed. */
  recheckAccess(): void {
    for (const follower of this.followers()) follower.recheckAccess();
  }

  close(): void {
    clearInterval(this.timer);
    for (const follower of this.followers()) follower.end();
  }

  private followers(): Follower[] {
    return [...this.feeds.values()].flatMap((feed) => [...feed.followers]);
  }

  private beat(): void {
    for (const feed of this.feeds.values()) feed.beat();
  }
}
