import { createStore, type StoreApi } from 'zustand/vanilla';
import type { RiderPage, RiderStop } from '@/lib/api/rider-page';
import { isFinished } from '@/lib/domain/order-status';
import { recall, remember } from './device-storage';
import type { Polled } from './poller';

export interface NewsKind {
  /** `before` is missing for a stop that was not on the page. */
  hasHappened: (before: RiderStop | undefined, after: RiderStop) => boolean;
  stillHolds: (stop: RiderStop) => boolean;
}

/** A delivery that is undone is no news to its rider, but a cancelled order that comes back is. */
export const NEW_STOP: NewsKind = {
  hasHappened: (before) => !before || before.status === 'CANCELLED',
  stillHolds: ({ status }) => !isFinished(status),
};

/** What the restaurant has told a rider to do with an order that they are carrying. */
export function instructionOf({
  status,
  redelivery,
}: RiderStop): 'TRYING_AGAIN' | 'COMING_BACK' | 'CANCELLED' | null {
  if (status === 'CANCELLED') return status;
  return redelivery === 'BACK' || status !== 'PICKED_UP' ? null : redelivery;
}

export const DECISION: NewsKind = {
  hasHappened: (before, after) =>
    before?.status === 'PICKED_UP' && instructionOf(before) !== instructionOf(after),
  stillHolds: (stop) => instructionOf(stop) !== null,
};

/** The stops to which something happened while a rider's page was open, until the rider has seen it. */
export class StopNews {
  readonly state = createStore<{ ids: string[] }>(() => ({ ids: [] }));

  constructor(
    readonly kind: NewsKind,
    private readonly polled: StoreApi<Polled<RiderPage>>,
    /** Where the device keeps them, so that a reload does not count as seeing them. */
    private readonly storageKey: string,
  ) {}

  /** Returns the way to stop. */
  watch(): () => void {
    this.keep(recall<string[]>(this.storageKey) ?? []);
    return this.polled.subscribe(({ data }, before) => {
      if (data === before.data) return;
      const was = new Map(before.data.stops.map((stop) => [stop.id, stop]));
      const news = data.stops.filter((stop) => this.kind.hasHappened(was.get(stop.id), stop));
      this.keep([...this.state.getState().ids, ...news.map(({ id }) => id)]);
    });
  }

  markSeen(seen: string[]): void {
    this.keep(this.state.getState().ids.filter((id) => !seen.includes(id)));
  }

  private keep(candidates: string[]): void {
    const stops = this.polled.getState().data.stops.filter(this.kind.stillHolds);
    const ids = stops.map(({ id }) => id).filter((id) => candidates.includes(id));
    this.state.setState({ ids });
    remember(this.storageKey, ids);
  }
}
