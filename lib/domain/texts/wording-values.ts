import { businessDayOf, type DayRules } from '../business-day';
import type { Language } from '../languages';
import { clockIn, DAY_FIELDS, localeIn, type Region } from '../regions';
import type { Occasion } from './occasions';
import { inGsm } from './segments';
import type { WordingValues } from './wording';

/** Whoever orders chooses the name, and must not be able to fill a paid text with it. */
const MAX_OUTSIDE_LENGTH = 24;

export interface Sender extends Region, DayRules {
  name: string;
  phone: string | null;
  language: Language;
}

export interface Subject {
  displayNumber: string;
  customerName: string | null;
  link: string | null;
  /** Null if no time can honestly be given. */
  expectedMs: number | null;
  isDayOnly: boolean;
}

function shortened(text: string): string {
  return [...text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')].slice(0, MAX_OUTSIDE_LENGTH).join('');
}

/** The time alone on the same business day, and with its day on another. */
function timeOf(sender: Sender, { expectedMs, isDayOnly }: Subject, nowMs: number): string | null {
  if (expectedMs === null) return null;
  const { language, country, timeZone } = sender;
  const isToday = businessDayOf(expectedMs, sender) === businessDayOf(nowMs, sender);
  const format = new Intl.DateTimeFormat(localeIn(language, country), {
    timeZone,
    ...((isDayOnly || !isToday) && DAY_FIELDS),
    ...(!isDayOnly && clockIn(country)),
  });
  return inGsm(format.format(expectedMs));
}

export function wordingValues(
  occasion: Occasion,
  sender: Sender,
  subject: Subject,
  nowMs: number,
): WordingValues {
  const isAwaited = occasion !== 'ready' && occasion !== 'cancelled';
  return {
    restaurant: sender.name,
    phone: sender.phone,
    number: shortened(subject.displayNumber),
    name: shortened(subject.customerName?.split(/\s/)[0] ?? ''),
    time: isAwaited ? timeOf(sender, subject, nowMs) : null,
    link: subject.link,
  };
}
