import type { BoardDto, StreamEvent } from '@/lib/api/board';
import { SECOND_MS } from '@/lib/domain/time';
import { api } from './api';
import { requestTo, urlOf } from './api-request';
import { Backoff } from './backoff';
import { readEvents } from './read-events';
import { request } from './request';
import { StreamSlots } from './stream-slots';

/** Three missed heartbeats. */
export const SILENCE_MS = 6 * SECOND_MS;
const POLL_MS = SECOND_MS;

export interface LinkListener {
  /** The seq to follow from, or null when a snapshot is needed first. */
  cursor: () => number | null;
  onSnapshot: (board: BoardDto) => void;
  onEvents: (events: StreamEvent[]) => void;
  /** The credential no longer opens this location. */
  onDenied: (isSignedOut: boolean) => void;
}

/** Keeps a location's events coming, for ever: through errors, silence, sleep and restarts. */
export class LiveLink {
  private readonly backoff = new Backoff();
  private readonly slots = new StreamSlots();
  private attempt = new AbortController();
  private activeAtMs = 0;
  private isOpen = true;

  constructor(
    private readonly slug: string,
    private readonly listener: LinkListener,
  ) {
    void this.run();
  }

  /** A connection can stay open and carry nothing, which no error will ever report. */
  dropIfSilent(): void {
    if (Date.now() - this.activeAtMs > SILENCE_MS) this.attempt.abort();
  }

  /** The tab was looked at, or the network came back. */
  wake(): void {
    this.slots.markUsed();
    this.dropIfSilent();
    this.backoff.reset();
  }

  close(): void {
    this.isOpen = false;
    this.attempt.abort();
    this.backoff.reset();
    this.slots.close();
  }

  private async run(): Promise<void> {
    while (this.isOpen) {
      const cursor = this.listener.cursor();
      const step = cursor === null ? this.load() : this.follow(cursor);
      const isWell = await step.catch(() => false);
      this.attempt.abort();
      if (!isWell && this.isOpen) await this.backoff.wait();
    }
  }

  private noticeDenial(status: number): false {
    if ([401, 403, 404].includes(status)) this.listener.onDenied(status === 401);
    return false;
  }

  private async load(): Promise<boolean> {
    const reply = await request(requestTo(api.orders.board, { slug: this.slug }));
    if (!this.isOpen) return true;
    if (!reply.ok) return this.noticeDenial(reply.problem.status);
    this.listener.onSnapshot(reply.data);
    return true;
  }

  private async follow(cursor: number): Promise<boolean> {
    const isStreaming = this.slots.claim();
    this.attempt = new AbortController();
    this.activeAtMs = Date.now();
    const query = { after: cursor, follow: isStreaming };
    const url = urlOf(api.orders.events, { slug: this.slug, query });
    const response = await fetch(url, { signal: this.attempt.signal, cache: 'no-store' });
    if (!response.ok) {
      const isOurs = response.headers.get('Content-Type') === 'application/problem+json';
      return isOurs && this.noticeDenial(response.status);
    }

    for await (const events of readEvents(response)) {
      this.activeAtMs = Date.now();
      this.backoff.reset();
      this.listener.onEvents(events);
      if (this.listener.cursor() === null) return true;
      const hasHeartbeat = events.some(({ type }) => type === 'heartbeat');
      if (isStreaming && hasHeartbeat && !this.slots.claim()) return true;
    }
    if (!isStreaming) await this.backoff.pause(POLL_MS);
    return !isStreaming;
  }
}
