import type { Point } from '../geo';

/** A delivery, as the planner sees it. */
export interface PlanOrder {
  id: string;
  /** Null if its address has no pin. */
  door: Point | null;
  /** When the food was ready or, until it is, is expected to be. */
  readyMs: number;
  isReady: boolean;
  promisedMs: number;
  /** It is wanted at its promised time, and not as soon as possible. */
  isScheduled: boolean;
  isUrgent: boolean;
}

/** A rider who is on shift. */
export interface PlanRider {
  id: string;
  /** Where they were last known to be, and when: a position, a pick-up or a door. Null is in. */
  lastSeen: { point: Point | null; atMs: number } | null;
  /** What they have picked up, in door order. None of it can move. */
  onRoad: readonly PlanOrder[];
  /** What they have been given and not yet picked up, in door order. It stays theirs. */
  given: readonly PlanOrder[];
  /** How many they have delivered today. */
  delivered: number;
}

/** All that a plan is made from. */
export interface Situation {
  nowMs: number;
  restaurant: Point | null;
  /** The deliveries that have no rider. */
  orders: readonly PlanOrder[];
  riders: readonly PlanRider[];
  maxStops: number;
  /** By road if that is known. Either end may be a place without a pin. */
  travelMs: (from: Point | null, to: Point | null) => number;
  /** The last plan's runs, which stand unless others are clearly better. They may name what is gone. */
  previous: readonly Pick<Run, 'riderId' | 'orderIds'>[];
  /** How much later than expected food may be, from `readyErrorMs`. Without it, ready times are taken as exact. */
  readyErrorMs?: number;
}

/** One trip from the restaurant. */
export interface Run {
  riderId: string;
  /** In door order. */
  orderIds: string[];
  leaveMs: number;
  /** It is its rider's next run, and loading should begin now. */
  isDue: boolean;
}

export interface Plan {
  /** Soonest first. */
  runs: Run[];
  /** When each order is handed over, for those on the road too. */
  arrivalsMs: ReadonlyMap<string, number>;
}
