import { addDays, fromWallClock, toWallClock } from './business-day';
import { MINUTE_MS } from './time';

/** One stretch of a week. If it closes no later than it opens, it closes on the next day. */
export interface Opening {
  /** Monday is 0. */
  weekday: number;
  /** Local wall-clock times, HH:mm. */
  opens: string;
  closes: string;
}

export interface Hours {
  /** None means always open. */
  openingHours: readonly Opening[];
  timeZone: string;
}

const SLOT_MS = 15 * MINUTE_MS;
const ALL_DAY = [{ opens: '00:00', closes: '00:00' }];

/** The stretches that begin on a calendar day. */
function stretchesOn(day: string, { openingHours, timeZone }: Hours): [number, number][] {
  const weekday = (new Date(day).getUTCDay() + 6) % 7;
  const openings =
    openingHours.length === 0 ? ALL_DAY : openingHours.filter((open) => open.weekday === weekday);
  return openings.map(({ opens, closes }) => [
    +fromWallClock(`${day}T${opens}`, timeZone),
    +fromWallClock(`${closes > opens ? day : addDays(day, 1)}T${closes}`, timeZone),
  ]);
}

/** The minute of closing counts as open. */
export function isOpenAt(instantMs: number, hours: Hours): boolean {
  if (hours.openingHours.length === 0) return true;
  const day = toWallClock(instantMs, hours.timeZone).slice(0, 10);
  return [addDays(day, -1), day]
    .flatMap((each) => stretchesOn(each, hours))
    .some(([fromMs, toMs]) => fromMs <= instantMs && instantMs <= toMs);
}

/** The quarter hours that can be promised on a day, with those that it keeps open past midnight. */
export function slotsOn(day: string, hours: Hours, earliestMs: number): number[] {
  const slots = new Set<number>();
  for (const [fromMs, toMs] of stretchesOn(day, hours)) {
    const firstMs = Math.ceil(Math.max(fromMs, earliestMs) / SLOT_MS) * SLOT_MS;
    for (let slotMs = firstMs; slotMs <= toMs; slotMs += SLOT_MS) slots.add(slotMs);
  }
  return [...slots].sort((a, b) => a - b);
}
