import type { LineInput } from '@/lib/api/order-input';
import { FINISHED_STAY_MS } from '@/lib/domain/board-window';
import { businessDayOf, fromWallClock } from '@/lib/domain/business-day';
import { isFinished, type OrderStatus } from '@/lib/domain/order-status';
import { foldText } from '@/lib/domain/search';
import { lineOf, sharedText, sharedValue, type OrderLayout, type ReadOrder } from './order-layout';
import { PLAIN_FIELDS } from './plain-fields';
import { remembering } from './remembering';
import type { RowReader, Rows } from './row-reader';

const STATUS_WORDS: [RegExp, OrderStatus | 'unsaid'][] = [
  [
    /^(?:delivered|completed?|done|fulfilled|collected|served|closed|finished|(?:entregad|completad|recogid|servid|finalizad)[oa])$/,
    'DELIVERED',
  ],
  [
    /^(?:cancell?ed|refunded|void(?:ed)?|rejected|failed|(?:cancelad|anulad|reembolsad|rechazad)[oa])$/,
    'CANCELLED',
  ],
  [
    /^(?:new|open|pending|received|confirmed|accepted|scheduled|processing|in progress|on hold|preparing|ready|picked up|unfulfilled|pendiente|en preparacion|(?:nuev|abiert|recibid|confirmad|aceptad|list)[oa])$/,
    'RECEIVED',
  ],
  [/^(?:paid|unpaid|(?:pagad|cobrad)[oa])$/, 'unsaid'],
];

const NO_ADDRESS =
  /^(?:|n ?a|none|pick ?up|collect(?:ion|s)?|take ?away|para llevar|recog\w+(?: en (?:el )?(?:local|tienda))?)$/;

const statusOf = remembering(
  (text: string) => STATUS_WORDS.find(([words]) => words.test(foldText(text)))?.[1] ?? null,
);

/** An order is past if it is from an earlier business day, and not just from before the day turned. */
const pastBefore = remembering((now: string, timeZone: string, dayStartsAt: string) => {
  const today = businessDayOf(Number(now), { timeZone, dayStartsAt });
  return Math.min(
    +fromWallClock(`${today}T${dayStartsAt}`, timeZone),
    Number(now) - FINISHED_STAY_MS,
  );
});

function timesOf(rows: Rows): { promisedAt?: string; placedAt?: string } {
  const has = (field: string): boolean => rows[0].has(field);
  const isDayOnly = (field: string): boolean =>
    has(field) && rows.some((row) => row.isDayOnly(field));
  const read = (field: string, clockField: string): string | undefined =>
    sharedValue(rows, field, (row) => row.instant(field, clockField));
  // A lone column of times goes with whichever column of dates there is.
  if (
    has('placed_time') &&
    !has('placed_at') &&
    !has('promised_time') &&
    isDayOnly('promised_at')
  ) {
    return { promisedAt: read('promised_at', 'placed_time') };
  }
  if (
    has('promised_time') &&
    !has('promised_at') &&
    !has('placed_time') &&
    isDayOnly('placed_at')
  ) {
    return { promisedAt: read('placed_at', 'promised_time') };
  }
  const promisedAt = read('promised_at', 'promised_time');
  // The hour at which a promised order was placed is not worth a question.
  const isVague = promisedAt && !has('placed_time') && isDayOnly('placed_at');
  return { promisedAt, placedAt: isVague ? undefined : read('placed_at', 'placed_time') };
}

/** A line, and what it costs. Without a price each, that is worked out from the line's total. */
function pricedLine(row: RowReader): { line: LineInput; cost: number } {
  const line = lineOf(row);
  const modifiers = row.modifiers('modifiers');
  const extras = modifiers?.reduce((sum, { unitPrice }) => sum + unitPrice, 0) ?? 0;
  const total = row.amount('line_total');
  if (total !== undefined) line.unitPrice ??= Math.floor(total / line.quantity) - extras;
  line.modifiers = modifiers;
  line.notes = row.text('line_notes') || undefined;
  return { line, cost: total ?? line.quantity * ((line.unitPrice ?? 0) + extras) };
}

/** One note, on the first row or on all, is about the order. Otherwise each is about its line. */
function placeNotes(rows: Rows, items: LineInput[]): string | undefined {
  const notes = rows.map((row) => row.text('notes'));
  if (notes.every((note) => note === notes[0]) || notes.slice(1).every((note) => !note))
    return notes[0];
  items.forEach(
    (line, index) => (line.notes = [line.notes, notes[index]].filter(Boolean).join('\n')),
  );
}

function read(rows: Rows, externalId: string): ReadOrder {
  const { location, nowMs, options } = rows[0].sheet;
  const { promisedAt, placedAt } = timesOf(rows);
  const at = promisedAt ?? placedAt;
  const said = sharedValue(rows, 'status', (row) => row.parsed('status', statusOf)) ?? 'unsaid';
  const isOld =
    !!at && Date.parse(at) < pastBefore(String(nowMs), location.timeZone, location.dayStartsAt);
  const isPast = isOld && said === 'unsaid';
  const status =
    said !== 'unsaid' ? said : isPast && options.past === 'history' ? 'DELIVERED' : 'RECEIVED';
  const isDeliveredAhead =
    status === 'DELIVERED' &&
    !isOld &&
    !!at &&
    businessDayOf(Date.parse(at), location) > businessDayOf(nowMs, location);
  if (isDeliveredAhead) rows[0].complain('delivered_ahead', 'status');
  const isAhead = !promisedAt && !!placedAt && Date.parse(placedAt) > nowMs;

  const lines = rows.map(pricedLine);
  const items = lines.map(({ line }) => line);
  const lineSum = rows[0].has('line_total')
    ? lines.reduce((sum, { cost }) => sum + cost, 0)
    : undefined;
  const written = sharedText(rows, 'address');
  const address = written && !NO_ADDRESS.test(foldText(written)) ? written : undefined;
  const allergies = new Set(rows.map((row) => row.text('allergy_note')).filter(Boolean));
  return {
    isPast,
    arrival: { status, at },
    order: {
      source: 'import',
      externalId,
      // Otherwise the history would use up today's numbers.
      displayNumber: isFinished(status) ? externalId.replace(/^#/, '') : undefined,
      type: address || !rows[0].has('address') ? 'DELIVERY' : 'COLLECTION',
      customer: {
        name: sharedText(rows, 'customer'),
        phone: sharedValue(rows, 'phone', (row) => row.code('phone')),
      },
      address: { text: address },
      promisedAt: isAhead ? placedAt : promisedAt,
      placedAt: isAhead ? undefined : (placedAt ?? (isOld || isFinished(status) ? at : undefined)),
      notes: placeNotes(rows, items),
      allergyNote: [...allergies].join('\n') || undefined,
      items,
      total: sharedValue(rows, 'order_total', (row) => row.amount('order_total')) ?? lineSum,
    },
  };
}

/** A table that someone made by hand or that a till saved, with a row for each dish. */
export const PLAIN_LAYOUT: OrderLayout = { fields: PLAIN_FIELDS, read };
