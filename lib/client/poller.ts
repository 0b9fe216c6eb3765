import { createStore, type StoreApi } from 'zustand/vanilla';
import { SECOND_MS } from '@/lib/domain/time';
import type { ApiRequest } from './api-request';
import { Backoff } from './backoff';
import { forgetPrivate, recall, remember } from './device-storage';
import { request } from './request';
import { setServerTime } from './server-clock';

const POLL_MS = 3 * SECOND_MS;
const SILENCE_MS = 8 * SECOND_MS;

export interface Polled<T> {
  data: T;
  connection: 'live' | 'stale';
  /** Nothing has been heard yet, good or bad, so a slow first load need not alarm anyone. */
  isStarting: boolean;
  /** The link has expired or was revoked. */
  isGone: boolean;
}

/** Keeps a small page current by asking again, which suits a phone that comes and goes. */
export class Poller<T extends { serverTime: string }> {
  readonly state: StoreApi<Polled<T>>;
  private readonly pacing = new Backoff();
  private generation = 0;

  constructor(
    private readonly read: ApiRequest<T>,
    data: T,
    /** Where the device keeps the latest answer, for a page that reopens without a signal. */
    private readonly storageKey?: string,
  ) {
    this.state = createStore<Polled<T>>(() => ({
      data,
      connection: 'stale',
      isStarting: true,
      isGone: false,
    }));
  }

  /** Changes the data ahead of the server's word. An answer already on its way is older, and is dropped. */
  update(change: (data: T) => T): void {
    this.generation++;
    this.show(change(this.state.getState().data));
    this.pacing.reset();
  }

  /** Returns the way to stop. */
  start(): () => void {
    const kept = this.storageKey && recall<T>(this.storageKey);
    if (kept && kept.serverTime >= this.state.getState().data.serverTime) this.show(kept);
    const running = new AbortController();
    let heardAtMs = Date.now();
    const check = (): void => {
      if (Date.now() - heardAtMs > SILENCE_MS) this.state.setState({ connection: 'stale' });
    };
    const watchdog = setInterval(check, SECOND_MS);
    for (const type of ['online', 'focus', 'pageshow'])
      addEventListener(type, () => this.pacing.reset(), { signal: running.signal });

    const loop = async (): Promise<void> => {
      while (!running.signal.aborted) {
        const { generation } = this;
        const reply = await request(this.read);
        if (generation !== this.generation) continue;
        if (!reply.ok) this.state.setState({ isStarting: false });
        if (!reply.ok && [401, 403, 404].includes(reply.problem.status)) {
          if (this.storageKey) forgetPrivate();
          return this.state.setState({ isGone: true });
        }
        if (reply.ok) {
          heardAtMs = Date.now();
          setServerTime(reply.data.serverTime);
          this.show(reply.data);
          this.state.setState({ connection: 'live', isStarting: false });
        }
        await this.pacing.pause(POLL_MS);
      }
    };
    void loop();
    return () => {
      running.abort();
      clearInterval(watchdog);
    };
  }

  private show(data: T): void {
    this.state.setState({ data });
    if (this.storageKey) remember(this.storageKey, data);
  }
}
