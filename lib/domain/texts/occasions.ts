import { isTurnedAway } from '../failed-delivery';
import type { OrderType } from '../order-kinds';
import { isFinished } from '../order-status';
import { MINUTE_MS, SECOND_MS } from '../time';
import { isAheadOfKitchen, type Ticket } from '../tickets';

export const OCCASIONS = ['taken', 'on_its_way', 'ready', 'late', 'cancelled'] as const;
export type Occasion = (typeof OCCASIONS)[number];

/** How long a text waits, so that an undo or a corrected number comes in time. */
export const TEXT_DELAY_MS = 10 * SECOND_MS;
/** A text that has been due for this long is no longer news. */
export const TEXT_STALE_MS = 10 * MINUTE_MS;
/** Less than this past the promise is not worth a text. */
export const LATE_BY_MS = 10 * MINUTE_MS;

export interface Progress extends Ticket {
  type: OrderType;
  deliveryProblem: string | null;
  redelivery: string | null;
}

/** Whether an occasion's text would be true of an order as it stands. `late` also needs the clock. */
export function isTrueOf(occasion: Occasion, order: Progress): boolean {
  const { type, status } = order;
  if (type === 'DINE_IN' || isTurnedAway(order)) return false;
  const isWaitingAtCounter = type === 'COLLECTION' && status === 'READY';
  switch (occasion) {
    case 'taken':
      return !isFinished(status);
    case 'on_its_way':
      return type === 'DELIVERY' && status === 'PICKED_UP';
    case 'ready':
      return isWaitingAtCounter && !isAheadOfKitchen(order, 'DELIVERED');
    case 'late':
      return !isFinished(status) && !isWaitingAtCounter;
    case 'cancelled':
      return status === 'CANCELLED';
  }
}

/** The furthest step that there is a text for. */
export function latestOccasionOf(order: Progress): Occasion | undefined {
  return (['cancelled', 'on_its_way', 'ready', 'taken'] as const).find((occasion) =>
    isTrueOf(occasion, order),
  );
}

export function perOccasion<T>(make: (occasion: Occasion) => T): Record<Occasion, T> {
  const entries = OCCASIONS.map((occasion) => [occasion, make(occasion)]);
  return Object.fromEntries(entries) as Record<Occasion, T>;
}
