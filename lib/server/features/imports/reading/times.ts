import { addDays } from '@/lib/domain/business-day';
import { DAY_MS, MINUTE_MS } from '@/lib/domain/time';
import { readInstant, type DateOrder } from '@/lib/domain/written-dates';

const MAX_WRITTEN_LENGTH = 80;
const MAX_SLOT_HOURS = 4;
const SERIAL_DAY = /^[3-7]\d{4}$/;
const SERIAL_EPOCH = '1899-12-30';
const SLOT =
  /(?<=^|\s)((\d{1,2})[:.]\d\d(?: ?[ap]m)?) ?(?:[-–]|to|a) ?(\d{1,2})[:.]\d\d( ?[ap]m)?$/i;

/** "18:00-18:30" is promised for its start. Left alone, its end would be taken for an offset from UTC. */
function startOfSlot(text: string): string {
  return text.replace(SLOT, (whole, start: string, from, to, half = '') => {
    if (/m$/i.test(start)) return start;
    const hours = Number(to) - Number(from);
    return hours >= 0 && hours <= MAX_SLOT_HOURS && !(half && to === '12' && hours > 0)
      ? start + half
      : whole;
  });
}

export function readTime(
  text: string,
  timeZone: string,
  order?: DateOrder,
): ReturnType<typeof readInstant> {
  return text.length > MAX_WRITTEN_LENGTH
    ? { fault: 'unreadable' }
    : readInstant(startOfSlot(text), timeZone, order);
}

/** "6:30 PM", or a spreadsheet's fraction of a day, as "18:30". Null if it is no time of day. */
export function readClock(text: string): string | null {
  if (/^0[.,](?:5|25|75|\d{3,})$/.test(text)) {
    const minutes = Math.round((Number(text.replace(',', '.')) * DAY_MS) / MINUTE_MS);
    return new Date(minutes * MINUTE_MS).toISOString().slice(11, 16);
  }
  // As a number, 18.30 loses its zero.
  const clock = startOfSlot(text)
    .replace(/^\d{1,2}\.[1-5]$/, '$&0')
    .replace(/^(\d{1,2}) ?h?$/i, '$1:00');
  const read = /[-+z]/i.test(clock) ? null : readTime(`2000-01-01 ${clock}`, 'UTC');
  return read && 'instant' in read ? read.instant.slice(11, 16) : null;
}

/** A written date as YYYY-MM-DD, with its time unless it has none or just a spreadsheet's 00:00. */
export function readDay(text: string, order?: DateOrder): { day: string; clock?: string } | null {
  const whole = readTime(text, 'UTC', order);
  const date = SERIAL_DAY.test(text) ? addDays(SERIAL_EPOCH, Number(text)) : text;
  const read = 'instant' in whole ? whole : readTime(`${date} 00:00`, 'UTC', order);
  if (!('instant' in read)) return null;
  const [day, clock] = [read.instant.slice(0, 10), read.instant.slice(11, 16)];
  return { day, clock: clock === '00:00' ? undefined : clock };
}
