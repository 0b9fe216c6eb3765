import type { Order } from '../../platform/db/client';
import type { Clue } from './clues';

export type Place = Pick<Order, 'placedAt' | 'id'>;

/** A question to the index. Its answer is the places of the orders that match, newest first. */
export interface Lookup {
  locationId: string;
  /** An order matches if its search text holds every term of one of these. None is empty. */
  readings: string[][];
  /** For each reading, what to ask the index. */
  clues: Clue[][];
  /** Only orders that come before this place in time. */
  before: Place;
  /** Only orders placed at this time or later. */
  since: Date | undefined;
  limit: number;
}
