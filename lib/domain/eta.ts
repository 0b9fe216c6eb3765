import { distanceKm, pointOf, type Point } from './geo';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from './time';

/** An older position says too little about where the rider is now. */
export const POSITION_FRESH_MS = 5 * MINUTE_MS;
/** Parking, stairs and payment. */
export const HANDOVER_MS = 2 * MINUTE_MS;
/** A longer ride means a wrong pin. */
export const MAX_RIDE_MS = HOUR_MS;
/** For the way to a stop that has no pin. */
const UNKNOWN_LEG_MS = 6 * MINUTE_MS;

export interface Stop {
  id: string;
  address: { lat: number | null; lng: number | null };
}

export type TravelMs = (from: Point | null, to: Point | null) => number;

export function travelMs(from: Point | null, to: Point | null, paceSecondsPerKm: number): number {
  return from && to ? distanceKm(from, to) * paceSecondsPerKm * SECOND_MS : UNKNOWN_LEG_MS;
}

/** When each stop is reached, by someone who sets off from `start` at `startMs`. */
export function arrivals(
  start: Point | null,
  startMs: number,
  stops: readonly Stop[],
  legMs: TravelMs,
): number[] {
  let here = start;
  let leavesMs = startMs;
  return stops.map(({ address }) => {
    const arrivesMs = leavesMs + legMs(here, pointOf(address));
    here = pointOf(address) ?? here;
    leavesMs = arrivesMs + HANDOVER_MS;
    return arrivesMs;
  });
}

export function isFresh({ at }: { at: string }, nowMs: number): boolean {
  return nowMs - Date.parse(at) <= POSITION_FRESH_MS;
}

export interface Ride {
  position: (Point & { at: string }) | null;
  /** The orders out for delivery, in the order of the run. */
  stops: readonly Stop[];
  legMs: TravelMs;
}

/** When the rider will reach an order's door, or null where that would be a guess. */
export function liveEtaMs(
  { position, stops, legMs }: Ride,
  orderId: string,
  nowMs: number,
): number | null {
  const index = stops.findIndex(({ id }) => id === orderId);
  const stop = stops[index];
  if (!position || !isFresh(position, nowMs) || !stop || !pointOf(stop.address)) return null;
  return arrivals(position, nowMs, stops, legMs)[index] ?? null;
}
