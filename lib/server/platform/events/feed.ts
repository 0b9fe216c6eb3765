import { SECOND_MS } from '@/lib/domain/time';
import type { Db, Event } from '../db/client';

const PAGE_SIZE = 200;
const HEARTBEAT_MS = 2 * SECOND_MS;

export interface Follower {
  /** Its viewer and its location: those whose changes can end its access. */
  subjectIds: string[];
  /** The last seq that it was sent, or null to start from the end of the log. */
  cursor: number | null;
  /** False while it is not reading. It then costs nothing, and catches up from the log later. */
  hasRoom: () => boolean;
  send: (event: Event) => void;
  /** Says that it has everything up to its cursor, and that the database answers. */
  heartbeat: () => void;
  /** Riders' positions as JSON. They bypass the log, since only the latest matter. */
  showPositions: (json: string) => void;
  /** Says that the log cannot take it from its cursor to `seq`. */
  reset: (seq: number) => void;
  recheckAccess: () => void;
  end: () => void;
}

/** Reads one location's log once for all of its followers. Only one read runs at a time. */
export class Feed {
  readonly followers = new Set<Follower>();
  private readonly owedHeartbeat = new Set<Follower>();
  private readonly timer = setInterval(() => this.beat(), HEARTBEAT_MS).unref();
  private isWanted = false;
  private isReading = false;

  constructor(
    private readonly db: Db,
    private readonly locationId: string,
    private readonly onFault: (error: unknown) => void,
  ) {}

  add(follower: Follower): void {
    this.followers.add(follower);
    this.owedHeartbeat.add(follower);
    this.wake();
  }

  close(): void {
    clearInterval(this.timer);
  }

  /** Also finds what a lost wake-up would have left unsent. */
  private beat(): void {
    for (const follower of this.followers) this.owedHeartbeat.add(follower);
    this.wake();
  }

  wake(): void {
    this.isWanted = true;
    if (!this.isReading) void this.read();
  }

  private async read(): Promise<void> {
    this.isReading = true;
    try {
      while (this.isWanted && this.followers.size > 0) {
        this.isWanted = false;
        await (this.owedHeartbeat.size > 0 ? this.catchUpAndVouch() : this.catchUp());
      }
    } catch (error) {
      // No heartbeat goes out, so screens say that they are stale until a read succeeds.
      if (this.followers.size > 0) this.onFault(error);
    } finally {
      this.isReading = false;
    }
  }

  private async catchUpAndVouch(): Promise<void> {
    const owed = [...this.owedHeartbeat];
    this.owedHeartbeat.clear();
    const location = await this.db.location.findUnique({
      where: { id: this.locationId },
      select: {
        seq: true,
        riders: {
          where: { position: { not: null } },
          select: { id: true, position: true },
          orderBy: { id: 'asc' },
        },
      },
    });
    if (!location) return owed.forEach((follower) => follower.end());

    for (const follower of owed) {
      follower.cursor ??= location.seq;
      if (follower.cursor > location.seq) this.reset(follower, location.seq);
    }
    const positions = JSON.stringify(
      Object.fromEntries(
        location.riders.map(({ id, position }) => [id, JSON.parse(position ?? 'null')]),
      ),
    );
    const unblocked = await this.catchUp();
    for (const follower of owed) {
      const isBehind = (follower.cursor ?? 0) < location.seq;
      if (isBehind && unblocked.has(follower)) this.reset(follower, location.seq);
      follower.showPositions(positions);
      follower.heartbeat();
    }
  }

  /** Sends what the log holds, and returns the followers that had room for all of it. */
  private async catchUp(): Promise<Set<Follower>> {
    const readers = new Set([...this.followers].filter(({ cursor }) => cursor !== null));
    for (let isAtEnd = false; !isAtEnd;) {
      for (const reader of readers) if (!reader.hasRoom()) readers.delete(reader);
      if (readers.size === 0) break;
      const events = await this.db.event.findMany({
        where: {
          locationId: this.locationId,
          seq: { gt: Math.min(...[...readers].map(({ cursor }) => cursor ?? 0)) },
        },
        orderBy: { seq: 'asc' },
        take: PAGE_SIZE,
      });
      for (const reader of readers) {
        for (const event of events) if (reader.hasRoom()) this.offer(reader, event);
        if (!reader.hasRoom()) readers.delete(reader);
      }
      isAtEnd = events.length < PAGE_SIZE;
    }
    return readers;
  }

  private offer(follower: Follower, event: Event): void {
    const cursor = follower.cursor ?? 0;
    if (event.seq <= cursor) return;
    if (event.seq > cursor + 1) this.reset(follower, event.seq - 1);
    follower.cursor = event.seq;
    follower.send(event);
  }

  private reset(follower: Follower, seq: number): void {
    follower.cursor = seq;
    follower.reset(seq);
  }
}
