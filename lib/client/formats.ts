import { formatMoney } from '@/lib/domain/money';
import { clockIn, DAY_FIELDS, localeIn, roadUnitIn, type Region } from '@/lib/domain/regions';
import { DAY_MS, HOUR_MS } from '@/lib/domain/time';
import { serverNow } from './server-clock';

type Time = string | number;

/** Further off than these, a time of day needs its date, and a date its year. */
const SAME_SERVICE_MS = 6 * HOUR_MS;
const SAME_SEASON_MS = 180 * DAY_MS;

const A_MONDAY_MS = Date.UTC(2026, 0, 5);

export interface Formats {
  /** For numbers that have no method here. */
  locale: string;
  time: (time: Time) => string;
  /** The weekday and date, with no time. */
  date: (time: Time) => string;
  /** With the weekday and date. */
  dateTime: (time: Time) => string;
  /** The time alone, unless it is hours away from the reader's present, `from`. */
  timeFrom: (from: Time, time: Time) => string;
  /** A day of the calendar, YYYY-MM-DD, which is the same in every zone. */
  day: (day: string) => string;
  /** The same written out with its year, for paper that is kept. */
  fullDay: (day: string) => string;
  /** Monday is 0. */
  weekday: (weekday: number) => string;
  /** An hour of the day, from 0 to 23. */
  hour: (hour: number) => string;
  /** In miles where the roads use them, and elsewhere in metres up to a kilometre. */
  distance: (km: number) => string;
  money: (amount: number, currency: string) => string;
  list: (items: string[]) => string;
}

const apartMs = (a: Time, b: Time): number => Math.abs(+new Date(a) - +new Date(b));

const cache = new Map<string, Formats>();

function makeFormats(language: string, { country, timeZone }: Region): Formats {
  const locale = localeIn(language, country);
  const formatter = (options: Intl.DateTimeFormatOptions): ((time: Time) => string) => {
    let format: Intl.DateTimeFormat | undefined;
    return (time) => {
      format ??= new Intl.DateTimeFormat(locale, { timeZone, ...options });
      // Runtimes differ in the kind of space that they put before "PM", where no line should break.
      return format
        .format(new Date(time))
        .replace(/\s/g, ' ')
        .replace(/(:\d\d) /, '$1\u00a0');
    };
  };
  const clock = clockIn(country);
  const road = roadUnitIn(country);
  const bare = formatter(clock);
  const withDay = formatter({ ...clock, ...DAY_FIELDS });
  const withYear = formatter({ ...clock, ...DAY_FIELDS, year: 'numeric' });
  const weekday = formatter({ weekday: 'short', timeZone: 'UTC' });
  // "7 PM" is plainly a time, but "19" is not.
  const minute = clock.hourCycle === 'h12' ? undefined : clock.minute;
  const hour = formatter({ ...clock, minute, timeZone: 'UTC' });
  const dateTime = (time: Time): string =>
    (apartMs(time, serverNow()) > SAME_SEASON_MS ? withYear : withDay)(time);
  return {
    locale,
    time: bare,
    date: formatter(DAY_FIELDS),
    dateTime,
    timeFrom: (from, time) => (apartMs(from, time) > SAME_SERVICE_MS ? dateTime : bare)(time),
    day: formatter({ ...DAY_FIELDS, timeZone: 'UTC' }),
    fullDay: formatter({ dateStyle: 'full', timeZone: 'UTC' }),
    weekday: (index) => weekday(A_MONDAY_MS + index * DAY_MS),
    hour: (index) => hour(index * HOUR_MS),
    distance: (km) =>
      road.km === 1 && km < 0.995
        ? `${Math.round(km * 100) * 10} m`
        : `${(km / road.km).toLocaleString(locale, { maximumFractionDigits: 1 })} ${road.symbol}`,
    money: (amount, currency) => formatMoney(amount, currency, locale),
    list: (items) => new Intl.ListFormat(locale).format(items),
  };
}

/** Cached, because making an Intl formatter costs more than rendering a card. */
export function formatsFor(language: string, region: Region): Formats {
  const key = `${language} ${region.country} ${region.timeZone}`;
  const formats = cache.get(key) ?? makeFormats(language, region);
  cache.set(key, formats);
  return formats;
}
