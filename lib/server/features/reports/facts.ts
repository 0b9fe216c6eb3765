import type { PackedOrder } from './packed-orders';

// Triggers on "Order" clear a day's stored totals when one of these columns changes. To add one, or
// to count in another way, write a migration that brings them in line and makes every day due.

/** The columns that a period's totals need. */
export const FACT = [
  'status',
  'currency',
  'total',
  'tip',
  'isOnTime',
  'confirmSeconds',
  'startSeconds',
  'cookSeconds',
  'riderSeconds',
  'roadSeconds',
  'readyErrorSeconds',
] as const;

/** With those that its breakdowns need. */
export const DETAILED_FACT = [
  ...FACT,
  'weekHour',
  'partnerName',
  'riderId',
  'riderName',
  'cancelReason',
  'items',
] as const;

export type Fact = PackedOrder<(typeof FACT)[number]>;
export type DetailedFact = PackedOrder<(typeof DETAILED_FACT)[number]>;
