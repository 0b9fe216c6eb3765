import type { RowProblem } from '@/lib/api/imports';
import { readAmount, readCount } from './amounts';
import { readInstant } from '@/lib/domain/written-dates';
import type { Sheet } from './sheet';

const MAX_QUOTED = 80;

const WORDING: Record<RowProblem['fault'], (column: string, value: string) => string> = {
  missing: (column) => `"${column}" is empty.`,
  unreadable: (column, value) => `"${value}" cannot be read as ${column}.`,
  no_time: (column, value) => `"${value}" in ${column} needs a time of day.`,
  extra_cells: (_, value) =>
    `There are more cells than headings ("${value}"). Put quotes round text with a comma in it.`,
  conflict: (column, value) =>
    `"${value}" differs from the ${column} of this order's earlier rows.`,
  invalid: (_, value) => value,
};

/** Reads one row's cells by field. What it cannot read goes on the sheet's list of problems. */
export class RowReader {
  isFaulty = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly row: Sheet['rows'][number],
  ) {
    const extra = row.cells.slice(sheet.mapping.headings.length).find(Boolean);
    if (extra) this.complain('extra_cells', '', extra);
    const damaged = Object.keys(sheet.mapping.fields).find((field) =>
      this.text(field).includes('\ufffd'),
    );
    if (damaged) this.complain('unreadable', damaged);
  }

  complain(fault: RowProblem['fault'], field: string, text = this.text(field)): undefined {
    const { headings, fields } = this.sheet.mapping;
    const column = headings[fields[field] ?? -1] ?? field;
    const value = fault === 'invalid' ? text : text.slice(0, MAX_QUOTED);
    this.sheet.problems.push({
      row: this.row.number,
      message: WORDING[fault](column, value),
      fault,
      column,
      value,
    });
    this.isFaulty = true;
  }

  has(field: string): boolean {
    return (this.sheet.mapping.fields[field] ?? -1) >= 0;
  }

  text(field: string): string {
    return this.row.cells[this.sheet.mapping.fields[field] ?? -1] ?? '';
  }

  required(field: string): string {
    return this.text(field) || (this.complain('missing', field) ?? '');
  }

  count(field: string): number | undefined {
    return this.text(field)
      ? (readCount(this.text(field)) ?? this.complain('unreadable', field))
      : undefined;
  }

  amount(field: string, currency = this.sheet.location.currency): number | undefined {
    return this.text(field)
      ? (readAmount(this.text(field), currency, this.sheet.decimal) ??
          this.complain('unreadable', field))
      : undefined;
  }

  instant(field: string): string | undefined {
    if (!this.text(field)) return undefined;
    const read = readInstant(this.text(field), this.sheet.location.timeZone, this.sheet.dateOrder);
    return 'instant' in read ? read.instant : this.complain(read.fault, field);
  }
}
