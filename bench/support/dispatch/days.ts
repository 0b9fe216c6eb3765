import { z } from 'zod';
import { seededRandom, type Random } from '@/lib/server/features/sample/random';

/** Times are minutes, and doors are metres from the kitchen. */
const order = z.object({
  id: z.string(),
  placed: z.number(),
  ready: z.number(),
  x: z.number(),
  y: z.number(),
});
const day = z.object({
  name: z.string(),
  riders: z.int().positive(),
  metresPerMinute: z.number().positive(),
  orders: z.array(order),
});
export const daySet = z.object({ days: z.array(day) });

export type Order = z.infer<typeof order>;
export type Day = z.infer<typeof day>;

export interface PlayedRun {
  rider: number;
  leaves: number;
  orders: string[];
}

export interface PlayedDay {
  name: string;
  runs: PlayedRun[];
  promises: Record<string, number>;
}

export const LOAD_MINUTES = 2;
export const DOOR_MINUTES = 2;
export const MAX_STOPS = 3;
export const KITCHEN = { x: 0, y: 0 };

type Place = typeof KITCHEN;

export function rideMinutes({ metresPerMinute }: Day, from: Place, to: Place): number {
  return Math.hypot(from.x - to.x, from.y - to.y) / metresPerMinute;
}

/** When each order of a run is handed over, and when its rider is back. */
export function ride(day: Day, leaves: number, stops: readonly Order[]) {
  let clock = leaves;
  const handovers = stops.map((order, index) => {
    clock += rideMinutes(day, stops[index - 1] ?? KITCHEN, order) + DOOR_MINUTES;
    return { order, at: clock };
  });
  return { handovers, back: clock + rideMinutes(day, stops.at(-1) ?? KITCHEN, KITCHEN) };
}

/** About normal, around 0 with a deviation of 1. */
function bell({ next }: Random): number {
  return 2 * (next() + next() + next() - 1.5);
}

/** Lunch, a bigger dinner and a trickle between, to doors around three neighbourhoods. */
export function seededDay(seed: number, orders: number, riders: number): Day {
  const random = seededRandom(seed);
  const near = ({ x, y }: Place, metres: number): Place => ({
    x: Math.round(x + metres * bell(random)),
    y: Math.round(y + metres * bell(random)),
  });
  const neighbourhoods = Array.from({ length: 3 }, () => near(KITCHEN, 1300));
  const mealtimes = [
    () => 120 + 45 * bell(random),
    () => 570 + 60 * bell(random),
    () => 570 + 60 * bell(random),
    () => 720 * random.next(),
  ];
  return {
    name: `seed-${seed}`,
    riders,
    metresPerMinute: 280,
    orders: Array.from({ length: orders }, (_, index) => {
      const placed = Math.max(0, Math.round(random.pick(mealtimes)()));
      const ready = placed + Math.round(14 * Math.exp(0.35 * bell(random)));
      return { id: `o${index}`, placed, ready, ...near(random.pick(neighbourhoods), 1000) };
    }),
  };
}
