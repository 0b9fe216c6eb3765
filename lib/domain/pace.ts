import { HANDOVER_MS } from './eta';
import { distanceKm, type Point } from './geo';
import { SECOND_MS } from './time';

export interface Delivery {
  riderId: string;
  door: Point | null;
  pickedUpMs: number;
  deliveredMs: number;
}

const MIN_LEGS = 5;
/** On a shorter leg the stairs count for more than the street. */
const MIN_LEG_KM = 0.3;
/** From 60 km/h down to a slow walk. Outside that, someone tapped at the wrong moment. */
const BELIEVABLE = { min: 60, max: 1200 };

/** The median pace in seconds per kilometre, or null while there is too little to go by. */
export function learnPace(restaurant: Point, deliveries: readonly Delivery[]): number | null {
  const latest = new Map<string, Delivery>();
  const paces = deliveries
    .toSorted((a, b) => a.deliveredMs - b.deliveredMs)
    .flatMap((delivery) => {
      const before = latest.get(delivery.riderId);
      latest.set(delivery.riderId, delivery);
      const isLaterStop = before && before.deliveredMs > delivery.pickedUpMs;
      const [from, leftMs] = isLaterStop
        ? [before.door, before.deliveredMs]
        : [restaurant, delivery.pickedUpMs];
      const km = from && delivery.door ? distanceKm(from, delivery.door) : 0;
      return km < MIN_LEG_KM ? [] : (delivery.deliveredMs - leftMs - HANDOVER_MS) / SECOND_MS / km;
    })
    .filter((pace) => pace >= BELIEVABLE.min && pace <= BELIEVABLE.max)
    .sort((a, b) => a - b);
  return paces.length < MIN_LEGS ? null : Math.round(paces[paces.length >> 1] ?? 0);
}
