import { toWallClock } from '@/lib/domain/business-day';
import { SECOND_MS } from '@/lib/domain/time';
import { readInstant, type DateOrder } from '@/lib/domain/written-dates';

/** On the restaurant's wall clock, as YYYY-MM-DD and HH:mm. */
export interface DayAndTime {
  day?: string;
  time?: string;
}

const CLOCK = String.raw`(\d{1,2})(?:[:.h](\d\d))?(?::\d\d)?\s*(?:h\b)?\s*(?:([ap])\.?\s?m\b\.?)?`;
const SLOT = String.raw`${CLOCK}(?:\s*(?:[-–—~]|to|a|hasta)\s*${CLOCK})?`;
const WHOLE_SLOT = new RegExp(String.raw`^\D*${SLOT}\D*$`, 'i');
const TRAILING_SLOT = new RegExp(
  String.raw`[\s,|@]+(?=\d{1,2}(?:[:h]\d\d|\s*[ap]\.?m))${SLOT}$`,
  'i',
);

export function meansAsap(text: string): boolean {
  return /as.soon.as|\basap\b|antes posible|cuanto antes|\bnow\b|\bahora\b/i.test(text);
}

function hourOf(hours: string, half?: string): number {
  return half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
}

/** The start of a slot such as "19:30 - 20:00" or "7:30 - 8 PM", or a single time. */
export function slotStartIn(text: string): string | undefined {
  const [, hours, minutes, half, endHours, endMinutes, endHalf] = WHOLE_SLOT.exec(text) ?? [];
  // A bare number may be a slot's id, or a count of minutes.
  if (!hours || !(minutes ?? half ?? endMinutes ?? endHalf)) return undefined;
  let hour = hourOf(hours, half ?? endHalf);
  // In "11:30 - 12:30 PM" the start is in the other half of the day.
  if (!half && endHours && endHalf && hour > hourOf(endHours, endHalf)) hour = (hour + 12) % 24;
  const isReal = hour < 24 && Number(minutes ?? 0) < 60;
  return isReal ? `${String(hour).padStart(2, '0')}:${minutes ?? '00'}` : undefined;
}

export function wallClockAt(ms: number, timeZone: string): Required<DayAndTime> {
  const [day = '', time = ''] = toWallClock(ms, timeZone).split('T');
  return { day, time };
}

/** Seconds or milliseconds since 1970, as milliseconds. */
export function epochIn(text: string): number | undefined {
  if (!/^[12]\d{9}(?:\d{3})?$/.test(text)) return undefined;
  return Number(text) * (text.length === 10 ? SECOND_MS : 1);
}

/** Midnight, here or in UTC, is how a timestamp says that it stands for a whole day. */
export function dayAndTimeAt(ms: number, timeZone: string): DayAndTime {
  const clocks = [wallClockAt(ms, timeZone), wallClockAt(ms, 'UTC')];
  const midnight = clocks.find(({ time }) => time === '00:00');
  return midnight ? { day: midnight.day } : { ...clocks[0] };
}

/** A written day, with or without a time or slot after it, or a timestamp. */
export function dayAndTimeIn(text: string, timeZone: string, order?: DateOrder): DayAndTime {
  const epoch = epochIn(text);
  if (epoch) return dayAndTimeAt(epoch, timeZone);
  // A postcode would pass for a spreadsheet's count of days.
  if (/^\d{1,7}(?:[.,]\d+)?$/.test(text)) return {};

  const slot = TRAILING_SLOT.exec(text);
  const noon = readInstant(`${text.slice(0, slot?.index)} 12:00`, timeZone, order);
  if ('instant' in noon) {
    const time = slot ? slotStartIn(slot[0]) : undefined;
    const { day } = wallClockAt(Date.parse(noon.instant), timeZone);
    if (!slot || time) return time === '00:00' ? { day } : { day, time };
  }
  const exact = readInstant(text, timeZone, order);
  return 'instant' in exact ? dayAndTimeAt(Date.parse(exact.instant), timeZone) : {};
}
