import type { SlotFields } from '@/lib/api/channels';
import { fromWallClock } from '@/lib/domain/business-day';
import type { OrderType } from '@/lib/domain/order-kinds';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import { nameOf } from '../wire';
import { choiceIn, type Choice } from './plugins';
import {
  dayAndTimeIn,
  epochIn,
  meansAsap,
  namesDay,
  slotStartIn,
  wallClockAt,
} from './written-times';
import type { Reading, ShopField } from '../adapter';

/** What a day with no time is promised for, until someone sets a time. */
const NOON = '12:00';
/** A slot may have begun when it is chosen. One that began longer ago than this was misread. */
const LONGEST_SLOT_MS = 4 * HOUR_MS;

const SAYS_WHEN =
  /(?:deliver|pick.?up|collect|order).*(?:date|day|time|slot)|time.?slot|fecha|hora|franja|d[ií]a.de/i;
const MAY_SAY_WHEN = /date|day|time|slot|when|fecha|hora|d[ií]a\b|^tag$/i;
const OTHER_DATES = /expir|renew|valid|session|attribution|token|birth|nacimiento|time.?zone/i;

export interface Slot {
  type?: OrderType;
  promisedAt?: string;
  isDayOnly: boolean;
  unusedDate: string | null;
}

interface Setting {
  picked: SlotFields;
  timeZone: string;
  /** "Today" is the day of ordering, so that a repeated message reads the same tomorrow. */
  placedMs: number;
}

/** The instant of a choice. Undefined is as soon as possible, and null is a time already past. */
function instantOf(
  { day, time }: Choice,
  { timeZone, placedMs }: Setting,
): Date | null | undefined {
  const today = wallClockAt(placedMs, timeZone).day;
  if (!time && (day ?? today) === today) return undefined;
  const instant = fromWallClock(`${day ?? today}T${time ?? NOON}`, timeZone);
  return +instant < placedMs - LONGEST_SLOT_MS ? null : instant;
}

/** Whether a field may say when the order is wanted, and says something other than what we took. */
function isUnusedDate({ key, value }: ShopField, taken: Choice, setting: Setting): boolean {
  const { timeZone, placedMs, picked } = setting;
  if (meansAsap(value) || OTHER_DATES.test(key)) return false;
  if (epochIn(value) && !MAY_SAY_WHEN.test(key)) return false;
  const today = wallClockAt(placedMs, timeZone).day;
  const readings = (['dmy', 'mdy'] as const).map((order) => dayAndTimeIn(value, timeZone, order));
  if (taken.day && readings.some(({ day }) => day === taken.day)) return false;
  if (taken.time && slotStartIn(value) === taken.time) return false;

  const isAhead = readings.some(({ day }) => day && day > today);
  const isNamedSo =
    key === picked.day || key === picked.time || (SAYS_WHEN.test(key) && !key.startsWith('_'));
  const isJustToday = readings.some(({ day, time }) => day === today && !time);
  // Plugins also stamp orders with the present.
  const soon = wallClockAt(placedMs + 15 * MINUTE_MS, timeZone).time;
  const time =
    readings[0]?.day === today
      ? readings[0].time
      : /\d[:h]\d|[ap]\.?m/i.test(value) && slotStartIn(value);
  const isLater = (!!time && time > soon) || (!taken.day && namesDay(value));
  return isAhead || (isNamedSo && !isJustToday) || (isLater && MAY_SAY_WHEN.test(key));
}

/** When and how a shop's order is wanted. `mentions` are searched for dates, but never read as one. */
export function readSlot(
  fields: ShopField[],
  mentions: ShopField[],
  placedAt: string | undefined,
  { location, slotFields, receivedAt }: Reading,
): { slot: Slot; usedKeys: string[] } {
  const placedMs = +new Date(placedAt ?? receivedAt);
  const setting = { picked: slotFields, timeZone: location.timeZone, placedMs };
  const get = (wanted?: string): string => fields.find(({ key }) => key === wanted)?.value ?? '';
  const choice = choiceIn(get, setting.picked, setting.timeZone);
  const instant = instantOf(choice, setting);
  const taken: Choice = instant === null ? { keys: [] } : choice;
  const unused = [...fields.filter(({ key }) => !taken.keys.includes(key)), ...mentions].filter(
    (field) => isUnusedDate(field, taken, setting),
  );
  const doubted = fields.filter(({ key }) => choice.isAmbiguous && taken.keys[0] === key);
  const said = [...doubted, ...unused].map(({ key, value }) => `${key}: ${value}`);
  if (instant === null && said.length === 0) said.push(nameOf([choice.day, choice.time]));
  const isNow = instant === undefined && fields.some(({ value }) => meansAsap(value));
  const slot = {
    type: choice.type,
    promisedAt: instant?.toISOString(),
    isDayOnly: !!taken.day && !taken.time && !isNow,
    unusedDate: nameOf(said, ', ') || null,
  };
  return { slot, usedKeys: taken.keys };
}
