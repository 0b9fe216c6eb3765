import { nanoid } from 'nanoid';
import { SECOND_MS } from '@/lib/domain/time';

const MAX_STREAMS = 3;
const CLAIM_LIFE_MS = 6 * SECOND_MS;

interface Claim {
  tab: string;
  usedAtMs: number;
}

/**
 * Over HTTP/1.1 a browser opens six connections to a host, so six streams would leave none for
 * a move. The tabs used last hold streams, and the others poll. (Web Locks need HTTPS.)
 */
export class StreamSlots {
  private readonly channel = new BroadcastChannel('ticketrail:streams');
  private readonly own: Claim = { tab: nanoid(), usedAtMs: Date.now() };
  private readonly others = new Map<string, Claim & { heardAtMs: number }>();

  constructor() {
    this.channel.onmessage = ({ data }: MessageEvent<Claim>) =>
      this.others.set(data.tab, { ...data, heardAtMs: Date.now() });
  }

  markUsed(): void {
    this.own.usedAtMs = Date.now();
  }

  /** Called at each heartbeat, because a background tab's timers may run only once a minute. */
  claim(): boolean {
    const ahead = [...this.others.values()].filter(
      ({ usedAtMs, heardAtMs }) =>
        usedAtMs > this.own.usedAtMs && Date.now() - heardAtMs < CLAIM_LIFE_MS,
    );
    if (ahead.length >= MAX_STREAMS) return false;
    this.channel.postMessage(this.own);
    return true;
  }

  close(): void {
    this.channel.close();
  }
}
