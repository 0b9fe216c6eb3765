import { toWallClock } from '@/lib/domain/business-day';
import { SECOND_MS } from '@/lib/domain/time';
import { dateOrderIn, readInstant, type DateOrder } from '@/lib/domain/written-dates';

/** On the restaurant's wall clock, as YYYY-MM-DD and HH:mm. */
export interface DayAndTime {
  day?: string;
  time?: string;
  /** It can be read in another way too. */
  isAmbiguous?: boolean;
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

/** "Tomorrow" or "Saturday": a day that only a person can place. "De la mañana" is the morning. */
export function namesDay(text: string): boolean {
  return /tomorrow|(?<!la )mañana|(?:mon|tues|wednes|thurs|fri|satur|sun)day|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo/i.test(
    text,
  );
}

function hourOf(hours: string, half?: string): number {
  return half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
}

/** The start of a slot such as "19:30 - 20:00" or "7:30 - 8 PM", or a single time. */
export function slotStartIn(text: string): string | undefined {
  const plain = text.replace(/de la (?:tarde|noche)|in the (?:afternoon|evening)/gi, 'pm');
  const [, hours, minutes, half, endHours, endMinutes, endHalf] = WHOLE_SLOT.exec(plain) ?? [];
  // A bare number may be a slot's id, or a count of minutes.
  if (!hours || !(minutes ?? half ?? endMinutes ?? endHalf)) return undefined;
  let hour = hourOf(hours, half ?? endHalf);
  // In "11:30 - 12:30 PM" the start is in the other half of the day.
  if (!half && endHours && endHalf && hour > hourOf(endHours, endHalf)) hour = (hour + 12) % 24;
  const isReal = hour < 24 && Number(minutes ?? 0) < 60;
  return isReal ? `${String(hour).padStart(2, '0')}:${minutes ?? '00'}` : undefined;
}

export function wallClockAt(ms: number, timeZone: string): { day: string; time: string } {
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

/** Where UTC's midnight falls in opening hours, it may be either, and the sooner is the safer guess. */
function instantOrDayAt(ms: number, timeZone: string): DayAndTime {
  const [local, reading] = [wallClockAt(ms, timeZone), dayAndTimeAt(ms, timeZone)];
  return !reading.time && local.time >= '06:00' ? { ...local, isAmbiguous: true } : reading;
}

/** A written day, with or without a time or slot after it, or a timestamp. */
export function dayAndTimeIn(text: string, timeZone: string, order?: DateOrder): DayAndTime {
  const epoch = epochIn(text);
  if (epoch) return instantOrDayAt(epoch, timeZone);
  // A postcode would pass for a spreadsheet's count of days.
  if (/^\d{1,7}(?:[.,]\d+)?$/.test(text)) return {};

  const slot = TRAILING_SLOT.exec(text);
  const noon = readInstant(`${text.slice(0, slot?.index)} 12:00`, timeZone, order);
  if ('instant' in noon) {
    const time = slot ? slotStartIn(slot[0]) : undefined;
    const { day } = wallClockAt(Date.parse(noon.instant), timeZone);
    const isAmbiguous = !order && dateOrderIn(text.slice(0, slot?.index)) === 'ambiguous';
    if (!slot || time) return { day, time: time === '00:00' ? undefined : time, isAmbiguous };
  }
  const exact = readInstant(text, timeZone, order);
  if (!('instant' in exact)) return {};
  const ms = Date.parse(exact.instant);
  return /[-+](?!00:?00)\d\d:?\d\d$/.test(text) && wallClockAt(ms, timeZone).time !== '00:00'
    ? wallClockAt(ms, timeZone)
    : instantOrDayAt(ms, timeZone);
}
