import type { z } from 'zod';
import type { RowProblem } from '@/lib/api/imports';
import { columnLetters } from '@/lib/domain/column-letters';
import { hasUnclearPrice, parseModifiers, type Modifier } from '@/lib/domain/modifiers';
import { readAmount, readCount } from './amounts';
import { remembering } from './remembering';
import { unpack, type PackedRow, type Sheet } from './sheet';
import { readClock, readDay, readTime } from './times';

/** What a spreadsheet shows for a failed formula or in too narrow a column, and a broken letter. */
const DAMAGED = /^(?:#(?:N\/[ADV]|[¡¿]?[\p{Lu}/0_]{3,}[!?]|#{3,})|Err:\d{3})$|\ufffd/u;
/** A spreadsheet saves a long number as 1.23457E+11, which has lost its last digits. */
export const ROUNDED_NUMBER = /^\d(?:[.,]\d+)?E\+\d\d$/i;

const HALF_OF_DAY = /\d ?[ap]\.?m\b/i;

const twelveHourFields = new WeakMap<Sheet, Map<string, boolean>>();
const amountOf = remembering(readAmount);
const timeOf = remembering(readTime);
const dayOf = remembering(readDay);
const clockOf = remembering(readClock);

export type Rows = [RowReader, ...RowReader[]];

/** Reads one row's cells by field. What it cannot read goes on the sheet's list of problems. */
export class RowReader {
  readonly number: number;
  private readonly cells: string[];
  private faultyFields: string[] = [];

  constructor(
    readonly sheet: Sheet,
    row: PackedRow,
  ) {
    this.number = row.number;
    this.cells = unpack(row);
    const extra = this.cells[sheet.mapping.headings.length];
    if (extra) this.complain('extra_cells', '', extra);
    if (!/#|Err:|\ufffd/.test(row.packed)) return;
    for (const field of Object.keys(sheet.mapping.fields)) {
      if (DAMAGED.test(this.text(field))) this.complain('unreadable', field);
    }
  }

  get isFaulty(): boolean {
    return this.faultyFields.length > 0;
  }

  /** A cell has at most one problem. */
  complain(fault: RowProblem['fault'], field: string, text = this.text(field)): undefined {
    if (field && this.faultyFields.includes(field)) return;
    this.faultyFields.push(field);
    const { headings, fields } = this.sheet.mapping;
    const column = fields[field] ?? -1;
    const heading = column < 0 ? field : headings[column] || columnLetters(column);
    this.sheet.account.complain(this.number, fault, heading, text);
  }

  has(field: string): boolean {
    return (this.sheet.mapping.fields[field] ?? -1) >= 0;
  }

  text(field: string): string {
    const column = this.sheet.mapping.fields[field] ?? -1;
    return column < 0 ? '' : (this.cells[column] ?? '');
  }

  required(field: string): string {
    return this.text(field) || (this.complain('missing', field) ?? '');
  }

  /** Undefined if the cell is empty, and a problem if `read` makes nothing of it. */
  parsed<T>(field: string, read: (text: string) => T | null | undefined): T | undefined {
    const text = this.text(field);
    return text ? (read(text) ?? this.complain('unreadable', field)) : undefined;
  }

  /** An id or a phone number, of which every digit matters. */
  code(field: string): string | undefined {
    return this.parsed(field, (text) => (ROUNDED_NUMBER.test(text) ? null : text));
  }

  count(field: string): number | undefined {
    return this.parsed(field, readCount);
  }

  amount(field: string, currency = this.sheet.location.currency): number | undefined {
    return this.parsed(field, (text) => amountOf(text, currency, this.sheet.decimal));
  }

  modifiers(field: string): Modifier[] | undefined {
    return this.parsed(field, (text) => {
      const modifiers = parseModifiers(text, this.sheet.location.currency);
      return modifiers.some(hasUnclearPrice) ? null : modifiers;
    });
  }

  isDayOnly(field: string): boolean {
    const read = timeOf(this.text(field), this.sheet.location.timeZone, this.sheet.dateOrder);
    return 'fault' in read && read.fault === 'no_time';
  }

  /** "7:30", in a column whose other times say am or pm. */
  private lacksHalfOfDay(field: string): boolean {
    if (!/(?:^|\s)(?:[1-9]|1[01]):\d\d$/.test(this.text(field))) return false;
    const known = twelveHourFields.get(this.sheet) ?? new Map<string, boolean>();
    twelveHourFields.set(this.sheet, known);
    const column = this.sheet.mapping.fields[field] ?? -1;
    const saysHalf = (row: PackedRow): boolean =>
      HALF_OF_DAY.test(row.packed) && HALF_OF_DAY.test(unpack(row)[column] ?? '');
    if (!known.has(field)) known.set(field, this.sheet.rows.some(saysHalf));
    return known.get(field) ?? false;
  }

  /** A date with its time, which may stand in another column or come from the sender's answer. */
  instant(
    field: string,
    clockField = '',
    timeZone = this.sheet.location.timeZone,
  ): string | undefined {
    const { dateOrder, options } = this.sheet;
    const [text, clockText] = [this.text(field), this.text(clockField)];
    if (!text && !clockText) return undefined;
    if (!text)
      return clockOf(clockText) ? this.complain('no_day', clockField) : this.instant(clockField);
    const unsaid = [field, clockField].find((name) => this.lacksHalfOfDay(name));
    if (unsaid) return this.complain('unreadable', unsaid);
    const whole = timeOf(text, timeZone, dateOrder);
    if ('instant' in whole && !clockText) return whole.instant;

    const date = dayOf(text, dateOrder);
    if (!date) return this.complain('unreadable', field);
    const clock = clockText
      ? this.parsed(clockField, clockOf)
      : (options.timeOfDay ?? this.complain('no_time', field));
    if (!clock) return undefined;
    if (date.clock && date.clock !== clock) return this.complain('conflict', field, clockText);
    const joined = timeOf(`${date.day} ${clock}`, timeZone, dateOrder);
    return 'instant' in joined ? joined.instant : this.complain('unreadable', field);
  }
}

/** Checks a read value as the API would. Null if it, or any of its rows, has a problem. */
export function checked<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  rows: Rows,
): z.output<Schema> | null {
  if (rows.some(({ isFaulty }) => isFaulty)) return null;
  const { data, error } = schema.safeParse(value);
  for (const { path, message } of error?.issues ?? []) {
    const row = (path[0] === 'items' && rows[Number(path[1])]) || rows[0];
    row.complain('invalid', '', `${path.findLast((part) => typeof part === 'string')}: ${message}`);
  }
  return data ?? null;
}
