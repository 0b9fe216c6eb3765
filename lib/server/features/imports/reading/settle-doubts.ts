import type { ColumnMapping } from '@/lib/api/imports';
import { dateOrderIn } from '@/lib/domain/written-dates';
import type { Refusal } from '../../../platform/refusal';
import { decimalMarkIn } from './amounts';
import { chosenFields, columnsFor, headingKey } from './headings';
import { ambiguous } from './messages';
import { remembering } from './remembering';
import { unpack, type Sheet } from './sheet';

/** Asks which of several ways to read the columns is meant. */
export function askToMap(
  { mapping }: Sheet,
  doubt: string,
  alternatives: NonNullable<ColumnMapping['alternatives']>,
): Refusal {
  const answers = alternatives.map(({ field, column }) => `map=${field}:${column}`);
  return ambiguous('map', `${doubt} Send ${answers.join(' or ')}.`, { ...mapping, alternatives });
}

/** Whether two columns put the same rows together. */
function groupAlike({ rows }: Sheet, left: number, right: number): boolean {
  const [forth, back] = [new Map<string, string>(), new Map<string, string>()];
  return rows.every((row) => {
    const { [left]: a, [right]: b } = unpack(row);
    if (!a || !b) return true;
    const isAlike = (forth.get(a) ?? b) === b && (back.get(b) ?? a) === a;
    forth.set(a, b);
    back.set(b, a);
    return isAlike;
  });
}

function readAlike({ rows }: Sheet, left: number, right: number): boolean {
  return rows.every((row) => {
    const cells = unpack(row);
    return cells[left] === cells[right];
  });
}

/** Two columns may both name the order, or share a price's heading. That matters if they disagree. */
export function askAboutRivalColumns(sheet: Sheet): Refusal | undefined {
  const { headings, fields } = sheet.mapping;
  const keys = headings.map(headingKey);
  const chosen = chosenFields(sheet.options.map);
  for (const [field, { holds, headings: names }] of Object.entries(sheet.layout.fields)) {
    const own = fields[field] ?? -1;
    if (own < 0 || field in chosen || sheet.mapping.isGuessed) continue;
    const rivals = columnsFor(keys, names).filter((column) => {
      if (Object.values(fields).includes(column)) return false;
      if (field === 'order') return !groupAlike(sheet, own, column);
      return holds === 'amount' && keys[column] === keys[own] && !readAlike(sheet, own, column);
    });
    if (rivals.length === 0) continue;
    const columns = [own, ...rivals];
    const quoted = columns.map((column) => `"${headings[column]}"`).join(' and ');
    return askToMap(
      sheet,
      `${quoted} could each be the ${field}.`,
      columns.map((column) => ({ field, column })),
    );
  }
}

/** What the whole file shows. If it does not, or contradicts itself, the sender must say. */
function inferred<T>(
  sheet: Sheet,
  kind: 'amount' | 'time',
  evidenceIn: (text: string) => T | 'ambiguous' | null,
): T | { example: string } | undefined {
  const columns = Object.entries(sheet.layout.fields)
    .map(([field, { holds }]) => (holds === kind ? (sheet.mapping.fields[field] ?? -1) : -1))
    .filter((column) => column >= 0);
  const evidenceOf = remembering(evidenceIn);
  const shown = new Set<T>();
  let example: string | undefined;
  for (const row of columns.length > 0 ? sheet.rows : []) {
    const cells = unpack(row);
    for (const column of columns) {
      const evidence = evidenceOf(cells[column] ?? '');
      if (evidence === 'ambiguous') example ??= `"${cells[column]}" in row ${row.number}`;
      else if (evidence) shown.add(evidence);
    }
  }
  return shown.size !== 1 && example ? { example } : [...shown][0];
}

/** Notes on the sheet how its dates and amounts are written, or asks. */
export function settleSpellings(sheet: Sheet): Refusal | undefined {
  const { options, location } = sheet;
  const dateOrder = options.dateOrder ?? inferred(sheet, 'time', dateOrderIn);
  if (typeof dateOrder === 'object') {
    return ambiguous(
      'dateOrder',
      `${dateOrder.example} can be read in two ways. Send dateOrder=dmy or dateOrder=mdy.`,
    );
  }
  const decimal =
    options.decimal ?? inferred(sheet, 'amount', (text) => decimalMarkIn(text, location.currency));
  if (typeof decimal === 'object') {
    return ambiguous(
      'decimal',
      `${decimal.example} can be read in two ways. Send decimal=dot or decimal=comma.`,
    );
  }
  Object.assign(sheet, { dateOrder, decimal });
}
