import { fromWallClock } from './business-day';
import { DAY_MS, MINUTE_MS, SECOND_MS } from './time';

export type DateOrder = 'dmy' | 'mdy';

const MONTHS = [
  'jan|ene',
  'feb',
  'mar',
  'apr|abr',
  'may',
  'jun',
  'jul',
  'aug|ago',
  'sep',
  'oct',
  'nov',
  'dec|dic',
].map((stem) => new RegExp(`^(?:${stem})`));
const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun|lun|mi[eé]|jue|vie|s[aá]b|dom)\p{L}*|martes)\.?,?\s+/u;
const CLOCK =
  /(?:^|[\st,])(\d{1,2})(?:[:.h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:h|([ap])\.?\s?m\.?)?|\s*([ap])\.?\s?m\.?)\s*(z|utc|gmt|(?:utc|gmt)?[-+]\d\d(?::?\d\d)?)?$/;
const CLOCK_FIRST =
  /^(\d{1,2}(?:[:h]\d\d(?::\d\d)?(?:\s*(?:h|[ap]\.?\s?m\.?))?|(?:\.\d\d)?\s*[ap]\.?\s?m\.?|\.\d\d))[\s,]+(?:(?:-|on|el|del)\s+)?(.+)$/;
const EXCEL_EPOCH_MS = Date.UTC(1899, 11, 30);

interface Spelling {
  /** Three numbers: the year, and two others that are month and day if `isFixed`, else as written. */
  year: number;
  first: number;
  second: number;
  isFixed: boolean;
  clock: RegExpExecArray | null;
}

function spellingOf(text: string): Spelling | null {
  const serial = /^[3-7]\d{4}(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : null;
  const iso =
    serial &&
    new Date(Math.round((EXCEL_EPOCH_MS + serial * DAY_MS) / MINUTE_MS) * MINUTE_MS)
      .toISOString()
      .slice(0, Number.isInteger(serial) ? 10 : 16);
  const plain = (iso || text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(CLOCK_FIRST, '$2 $1')
    .replace(WEEKDAY, '')
    .replace(/^(\d{4})(\d\d)(\d\d)(?=$|[\st])/, '$1-$2-$3');
  const clock = CLOCK.exec(plain);
  const parts =
    plain
      .slice(0, clock?.index)
      .replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:de|at|a las)\b/g, '')
      .match(/\d+|\p{L}+/gu) ?? [];
  const month = MONTHS.findIndex((pattern) => parts.some((part) => pattern.test(part))) + 1;
  const [a = NaN, b = NaN, c = NaN] = parts.filter((part) => /\d/.test(part)).map(Number);
  if (parts.length !== 3) return null;
  const fullYear = (year: number): number => (year < 100 ? 2000 + year : year);
  if (month > 0)
    return {
      year: fullYear(a > 31 ? a : b),
      first: month,
      second: a > 31 ? b : a,
      isFixed: true,
      clock,
    };
  return a > 31
    ? { year: a, first: b, second: c, isFixed: true, clock }
    : { year: fullYear(c), first: a, second: b, isFixed: false, clock };
}

/** Which order a date shows its file to be in. 03/04/2026 shows neither: it is ambiguous. */
export function dateOrderIn(text: string): DateOrder | 'ambiguous' | null {
  const date = spellingOf(text);
  if (!date || date.isFixed || date.first === date.second || Math.min(date.first, date.second) > 12)
    return null;
  return date.first > 12 ? 'dmy' : date.second > 12 ? 'mdy' : 'ambiguous';
}

function offsetMs(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
}

/** An ISO time, or why there is none. A time without an offset is the restaurant's. */
export function readInstant(
  text: string,
  timeZone: string,
  order: DateOrder = 'dmy',
): { instant: string } | { fault: 'unreadable' | 'no_time' } {
  const date = spellingOf(text);
  if (!date) return { fault: 'unreadable' };
  if (!date.clock) return { fault: 'no_time' };
  const [month, day] =
    date.isFixed || order === 'mdy' ? [date.first, date.second] : [date.second, date.first];
  const [, hours, minutes = '0', seconds = '0', halfAfterMinutes, halfAfterHour, zone] = date.clock;
  const half = halfAfterMinutes ?? halfAfterHour;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const wall = new Date(
    Date.UTC(date.year, month - 1, day, hour, Number(minutes), Number(seconds)),
  );
  // Date.UTC carries 30 February over into March.
  const isReal =
    wall.getUTCMonth() === month - 1 &&
    wall.getUTCDate() === day &&
    wall.getUTCMinutes() === Number(minutes) &&
    wall.getUTCHours() === hour;
  if (!isReal || date.year < 2000 || date.year > 2099) return { fault: 'unreadable' };
  const ms = zone
    ? +wall - offsetMs(zone)
    : +fromWallClock(wall.toISOString(), timeZone) + Number(seconds) * SECOND_MS;
  return { instant: new Date(ms).toISOString() };
}
