import { createStore, type StoreApi } from 'zustand/vanilla';
import type { RiderPage } from '@/lib/api/rider-page';
import { isFinished } from '@/lib/domain/order-status';
import { recall, remember } from './device-storage';
import type { Polled } from './poller';

/** A delivery that is undone is no news to its rider, but a cancelled order that comes back is. */
function arrivedBetween(before: RiderPage, after: RiderPage): string[] {
  const known = before.stops.filter(({ status }) => status !== 'CANCELLED').map(({ id }) => id);
  return after.stops.map(({ id }) => id).filter((id) => !known.includes(id));
}

/** The stops that came while a rider's page was open, until the rider has seen them. */
export class NewStops {
  readonly state = createStore<{ ids: string[] }>(() => ({ ids: [] }));

  constructor(
    private readonly polled: StoreApi<Polled<RiderPage>>,
    /** Where the device keeps them, so that a reload does not count as seeing them. */
    private readonly storageKey: string,
  ) {}

  /** Returns the way to stop. */
  watch(): () => void {
    this.keep(recall<string[]>(this.storageKey) ?? []);
    return this.polled.subscribe(({ data }, before) => {
      if (data !== before.data)
        this.keep([...this.state.getState().ids, ...arrivedBetween(before.data, data)]);
    });
  }

  markSeen(seen: string[]): void {
    this.keep(this.state.getState().ids.filter((id) => !seen.includes(id)));
  }

  /** A stop that is finished or taken away is not new any more. */
  private keep(candidates: string[]): void {
    const open = this.polled.getState().data.stops.filter(({ status }) => !isFinished(status));
    const ids = open.map(({ id }) => id).filter((id) => candidates.includes(id));
    this.state.setState({ ids });
    remember(this.storageKey, ids);
  }
}
