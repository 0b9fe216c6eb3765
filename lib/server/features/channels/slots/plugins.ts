import type { SlotFields } from '@/lib/api/channels';
import type { OrderType } from '@/lib/domain/order-kinds';
import {
  dayAndTimeAt,
  dayAndTimeIn,
  epochIn,
  namesDay,
  slotStartIn,
  wallClockAt,
  type DayAndTime,
} from './written-times';

/** What the customer chose at the checkout, and the keys of the fields that say so. */
export interface Choice extends DayAndTime {
  type?: OrderType;
  keys: string[];
}

/** Gives a field's value, or '' if the order has none. */
type Fields = (key: string | undefined) => string;

function typeIn(text: string): OrderType | undefined {
  if (/pick.?up|collect|take.?(?:away|out)|recog|para llevar/i.test(text)) return 'COLLECTION';
  return /deliver|shipping|domicilio|entrega|env[ií]o|reparto/i.test(text) ? 'DELIVERY' : undefined;
}

/** Reads fields that are written for people. One that makes no sense is left out of `keys`. */
function fromWords(get: Fields, keys: SlotFields, timeZone: string): Choice {
  const read = (key?: string): DayAndTime => dayAndTimeIn(get(key), timeZone, keys.dateOrder);
  const [inDay, inTime] = [read(keys.day), read(keys.time)];
  const dated = inDay.day ? inDay : inTime;
  const isForUnknownDay = !dated.day && namesDay(get(keys.time));
  const time = inTime.time ?? (isForUnknownDay ? undefined : slotStartIn(get(keys.time)));
  const type = typeIn(get(keys.type));
  const used = [inDay.day && keys.day, time && keys.time, type && keys.type];
  return { ...dated, time: time ?? inDay.time, type, keys: used.flatMap((key) => key || []) };
}

/** For a plugin with one pair of fields for delivery and another for collection. */
function fromPairs(
  get: Fields,
  type: string,
  [delivery, collection]: [SlotFields, SlotFields],
  timeZone: string,
): Choice {
  const isFilled = ({ day, time }: SlotFields): boolean => get(day) + get(time) !== '';
  const implied = isFilled(collection) && !isFilled(delivery) ? 'COLLECTION' : undefined;
  const chosen = typeIn(get(type)) ?? implied;
  const pair = chosen === 'COLLECTION' ? collection : delivery;
  return { ...fromWords(get, { ...pair, type }, timeZone), type: chosen };
}

function coderockz(get: Fields, timeZone: string, { dateOrder }: SlotFields): Choice {
  const pairOf = (kind: string): SlotFields => ({
    day: `${kind}_date`,
    time: `${kind}_time`,
    dateOrder,
  });
  return fromPairs(get, 'delivery_type', [pairOf('delivery'), pairOf('pickup')], timeZone);
}

function zapiet(get: Fields, timeZone: string, { dateOrder }: SlotFields): Choice {
  const pairOf = (kind: string): SlotFields => ({
    day: `${kind}-Date`,
    time: `${kind}-Time`,
    dateOrder,
  });
  return fromPairs(get, 'Checkout-Method', [pairOf('Delivery'), pairOf('Pickup')], timeZone);
}

/** Tyche's timestamps are the wall clock written as UTC. */
function tyche(get: Fields): Choice {
  const keys = ['_orddd_lite_timestamp', '_orddd_lite_timeslot_timestamp'];
  const [dayMs, slotMs] = keys.map((key) => epochIn(get(key)));
  if (slotMs) return { ...wallClockAt(slotMs, 'UTC'), keys };
  return dayMs ? { day: wallClockAt(dayMs, 'UTC').day, keys } : { keys: [] };
}

/** Orderable's timestamp is a true one: of the slot, or without a slot of midnight. */
function orderable(get: Fields, timeZone: string): Choice {
  const keys = ['_orderable_order_timestamp', 'orderable_order_time', '_orderable_service_type'];
  const [stamp = '', slot = '', service = ''] = keys.map(get);
  const [ms, time, type] = [epochIn(stamp), slotStartIn(slot), typeIn(service)];
  if (!ms) return { type, keys: [] };
  // Seven in the evening in New York is midnight in UTC, and only the slot's text tells them apart.
  const local = wallClockAt(ms, timeZone);
  const chosen = local.time === time ? local : dayAndTimeAt(ms, timeZone);
  return { day: chosen.day, time: chosen.time ?? time, type, keys };
}

/** What the fields that the owner picked say, or else those of a plugin that we know. */
export function choiceIn(get: Fields, picked: SlotFields, timeZone: string): Choice {
  const choices = [
    fromWords(get, { dateOrder: 'dmy', ...picked }, timeZone),
    tyche(get),
    orderable(get, timeZone),
    ...[zapiet, coderockz].map((plugin) => plugin(get, timeZone, picked)),
  ];
  const timed = choices.find(({ day }) => day) ?? choices.find(({ time }) => time);
  const typed = choices.find(({ type }) => type);
  const typeKeys = typed?.keys.filter((key) => typeIn(get(key))) ?? [];
  return { ...timed, type: typed?.type, keys: [...(timed?.keys ?? []), ...typeKeys] };
}
