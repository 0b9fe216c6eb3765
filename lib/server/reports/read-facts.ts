import { setImmediate as nextTurn } from 'node:timers/promises';
import type { App } from '../app';
import { packedOrdersOf, type PackedOrder } from '../db/packed-orders';

const FACT = [
  'status',
  'currency',
  'total',
  'isOnTime',
  'confirmSeconds',
  'startSeconds',
  'cookSeconds',
  'riderSeconds',
  'roadSeconds',
] as const;
const DETAILED_FACT = [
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

// One business day is one range of an index, whatever lies outside it. SQLite answers without
// yielding, so each read first lets the requests that are waiting go ahead.

export async function factsOf(app: App, locationId: string, day: string): Promise<Fact[]> {
  await nextTurn();
  return packedOrdersOf(app, locationId, day, FACT);
}

export async function detailedFactsOf(
  app: App,
  locationId: string,
  day: string,
): Promise<DetailedFact[]> {
  await nextTurn();
  return packedOrdersOf(app, locationId, day, DETAILED_FACT);
}
