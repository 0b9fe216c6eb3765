import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Db } from '../db/client';
import type { DetailedFact, Fact } from './tally';

const FACT = {
  status: true,
  currency: true,
  total: true,
  isOnTime: true,
  confirmSeconds: true,
  startSeconds: true,
  cookSeconds: true,
  riderSeconds: true,
  roadSeconds: true,
} as const;
const DETAIL = {
  weekHour: true,
  partnerName: true,
  riderId: true,
  riderName: true,
  cancelReason: true,
  items: true,
} as const;

// One business day is one range of an index, whatever lies outside it. SQLite answers without
// yielding, so each read first lets the requests that are waiting go ahead.

export async function factsOf(db: Db, locationId: string, businessDay: string): Promise<Fact[]> {
  await nextTurn();
  return db.order.findMany({ where: { locationId, businessDay }, select: FACT });
}

export async function detailedFactsOf(
  db: Db,
  locationId: string,
  businessDay: string,
): Promise<DetailedFact[]> {
  await nextTurn();
  return db.order.findMany({ where: { locationId, businessDay }, select: { ...FACT, ...DETAIL } });
}
