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

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** The weekday is the business day's, so half past midnight belongs to the evening before. Monday is first. */
export function weekHourOf(instant: Date, rules: DayRules): number {
  const weekday = (new Date(businessDayOf(instant, rules)).getUTCDay() + 6) % 7;
  return weekday * 24 + Number(toWallClock(instant, rules.timeZone).slice(11, 13));
}

/** Writes many times as "YYYY-MM-DD HH:mm", far more cheaply than `toWallClock` would. */
export function wallClockIn(timeZone: string): (instant: string) => string {
  // Swedish happens to write dates the ISO way.
  const format = new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  return (instant) => format.format(Date.parse(instant));
}
