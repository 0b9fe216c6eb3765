import { travelMs } from '@/lib/domain/eta';

export const MINUTE = 60_000;
/** Kilometres from the restaurant. Riders take four minutes over each. */
export const at = (north, east = 0) => ({ lat: north / 111.195, lng: 30 + east / 111.195 });

/** Now is minute 0. */
export const order = (id, door, readyIn = 0, rest = {}) => ({
  id,
  door,
  readyMs: readyIn * MINUTE,
  isReady: readyIn <= 0,
  promisedMs: 90 * MINUTE,
  isScheduled: false,
  isUrgent: false,
  ...rest,
});

export const rider = (id, rest = {}) => ({
  id,
  lastSeen: null,
  onRoad: [],
  given: [],
  delivered: 0,
  ...rest,
});

export const situation = (orders, riders, rest = {}) => ({
  nowMs: 0,
  restaurant: at(0),
  orders,
  riders,
  maxStops: 3,
  travelMs: (from, to) => travelMs(from, to, 240),
  previous: [],
  ...rest,
});
