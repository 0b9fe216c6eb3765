import { TZDate } from '@date-fns/tz';
import { DAY_MS } from './time';

export interface DayRules {
  timeZone: string;
  /** Local wall-clock time, HH:mm. */
  dayStartsAt: string;
}

/** An instant as the clock on the restaurant's wall shows it: YYYY-MM-DDTHH:mm. */
export function toWallClock(instant: Date | number, timeZone: string): string {
  return new TZDate(+instant, timeZone).toISOString().slice(0, 16);
}

export function fromWallClock(wallClock: string, timeZone: string): Date {
  const [year = NaN, month = NaN, day = NaN, hour = 0, minute = 0] = wallClock
    .split(/\D/)
    .map(Number);
  return new Date(+new TZDate(year, month - 1, day, hour, minute, timeZone));
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Compares wall clocks instead of subtracting hours, which would be off on 23- and 25-hour days. */
export function businessDayOf(instant: Date | number, rules: DayRules): string {
  const [day = '', time = ''] = toWallClock(instant, rules.timeZone).split('T');
  return time < rules.dayStartsAt ? addDays(day, -1) : day;
}
