import { formatMoney } from '@/lib/domain/money';
import { DAY_MS, HOUR_MS } from '@/lib/domain/time';
import { serverNow } from './server-clock';

type Time = string | number;

/** Further off than these, a time of day needs its date, and a date its year. */
const SAME_SERVICE_MS = 6 * HOUR_MS;
const SAME_SEASON_MS = 180 * DAY_MS;

export interface Formats {
  time: (time: Time) => string;
  /** The weekday and date, with no time. */
  date: (time: Time) => string;
  /** With the weekday and date. */
  dateTime: (time: Time) => string;
  /** The time alone, unless it is hours away from the reader's present, `from`. */
  timeFrom: (from: Time, time: Time) => string;
  money: (amount: number, currency: string) => string;
  list: (items: string[]) => string;
}

const apartMs = (a: Time, b: Time): number => Math.abs(+new Date(a) - +new Date(b));

const cache = new Map<string, Formats>();

function makeFormats(locale: string, timeZone: string): Formats {
  const formatter = (options: Intl.DateTimeFormatOptions): ((time: Time) => string) => {
    let format: Intl.DateTimeFormat | undefined;
    return (time) => {
      format ??= new Intl.DateTimeFormat(locale, { timeZone, ...options });
      return format.format(new Date(time));
    };
  };
  const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
  const date = { weekday: 'short', day: 'numeric', month: 'short' } as const;
  const day = { ...clock, ...date };
  const [bare, withDay, withYear] = [
    formatter(clock),
    formatter(day),
    formatter({ ...day, year: 'numeric' }),
  ];
  const dateTime = (time: Time): string =>
    (apartMs(time, serverNow()) > SAME_SEASON_MS ? withYear : withDay)(time);
  return {
    time: bare,
    date: formatter(date),
    dateTime,
    timeFrom: (from, time) => (apartMs(from, time) > SAME_SERVICE_MS ? dateTime : bare)(time),
    money: (amount, currency) => formatMoney(amount, currency, locale),
    list: (items) => new Intl.ListFormat(locale).format(items),
  };
}

/** Cached, because making an Intl formatter costs more than rendering a card. */
export function formatsFor(locale: string, timeZone: string): Formats {
  const formats = cache.get(locale + timeZone) ?? makeFormats(locale, timeZone);
  cache.set(locale + timeZone, formats);
  return formats;
}

/** Monday is 0. */
export function weekdayLabel(weekday: number, locale: string): string {
  const A_MONDAY = 5;
  return new Date(Date.UTC(2026, 0, A_MONDAY + weekday)).toLocaleDateString(locale, {
    weekday: 'short',
    timeZone: 'UTC',
  });
}

export function weekHourLabel(weekHour: number, locale: string): string {
  return `${weekdayLabel(Math.floor(weekHour / 24), locale)} ${weekHour % 24}:00`;
}
