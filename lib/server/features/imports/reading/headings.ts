import type { ColumnMapping } from '@/lib/api/imports';
import { foldText } from '@/lib/domain/search';
import { isAmount } from './amounts';
import { cellsOf, type Table } from './table';

type Fields = ColumnMapping['fields'];

/** A kind of file: for each field, the headings that it goes by, the surest first. */
export interface Layout {
  fields: Record<
    string,
    { headings: string[]; isRequired?: true; holds?: 'amount' | 'time'; column?: number }
  >;
  /** The layout for these very headings, if some are the user's own, such as sizes. */
  fitTo?: (headings: string[], chosen: Fields) => Layout['fields'] | undefined;
  /** A program wrote it, so a line of an order is a dish even if it is called "Total". */
  isExport?: true;
  /** Tells the columns from their cells, in a file that has no headings. */
  guess?: (rows: string[][]) => Fields;
}

/** Where a table starts, and what its columns hold. */
export interface Head<L extends Layout> {
  table: Table;
  layout: L;
  mapping: ColumnMapping;
  /** That of the headings or, without any, the first of the data. */
  row: number;
}

/** Fields that go by one heading each: "Billing Name" gives `billing_name`. */
export function named(...headings: string[]): Layout['fields'] {
  return Object.fromEntries(
    headings.map((heading) => [
      heading.toLowerCase().replaceAll(' ', '_'),
      { headings: [heading] },
    ]),
  );
}

export function headingKey(heading: string): string {
  return foldText(heading.slice(0, 200).replace(/[(（[].*[)）\]]/, '')).replaceAll(' ', '');
}

/** Every column that goes by one of a field's headings, the surest first. */
export function columnsFor(keys: string[], headings: string[]): number[] {
  return headings
    .map(headingKey)
    .flatMap((wanted) => keys.flatMap((key, column) => (key === wanted ? column : [])));
}

/** No column is read as two fields, unless the sender chose that. */
function fieldsIn(headings: string[], { fields }: Layout, chosen: Fields = {}): Fields {
  const keys = headings.map(headingKey);
  const taken = new Set(Object.values(chosen));
  return Object.fromEntries(
    Object.entries(fields).map(([field, { headings, column: fixed }]) => {
      const column =
        chosen[field] ??
        fixed ??
        columnsFor(keys, headings).find((column) => !taken.has(column)) ??
        -1;
      taken.add(column);
      return [field, column < keys.length ? column : -1];
    }),
  );
}

export function missingFields({ fields }: Layout, found: Fields): string[] {
  return Object.keys(fields).filter((field) => fields[field]?.isRequired && found[field] === -1);
}

const filled = (cells: string[]): number => cells.filter(Boolean).length;

/** The item whose scores are highest, compared in order. The first wins a tie. */
function best<T extends { scores: number[] }>(items: T[]): T | undefined {
  const lead = (a: T, b: T): number =>
    b.scores.map((score, at) => score - (a.scores[at] ?? 0)).find(Boolean) ?? 0;
  return items.toSorted(lead)[0];
}

/** The row that looks most like headings. Layouts after the first must fit in full. */
function headIn<L extends Layout>(
  table: Table,
  layouts: L[],
  chosen: Fields,
): (Head<L> & { scores: number[] }) | undefined {
  const rows = table.opening
    .map((row) => ({ number: row.number, cells: cellsOf(row) }))
    .filter(({ cells }) => filled(cells));
  const found = best(
    rows.flatMap((row) =>
      layouts.flatMap((general, index) => {
        const layout = { ...general, fields: general.fitTo?.(row.cells, chosen) ?? general.fields };
        const fields = fieldsIn(row.cells, layout);
        const known = Object.values(fields).filter((column) => column >= 0).length;
        const isWhole = missingFields(layout, fields).length === 0;
        return isWhole || index === 0
          ? { ...row, layout, known, isWhole, scores: [+isWhole, known, filled(row.cells)] }
          : [];
      }),
    ),
  );
  if (!found) return undefined;

  const { layout, known, isWhole } = found;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const blank = Array<string>(width).fill('');
  const data = rows.filter(({ cells }) => filled(cells) > 1 && cells.some(isAmount));
  const splitShare = rows.filter(({ cells }) => filled(cells) > 1).length / rows.length;
  const hasRows = found.number !== rows.at(-1)?.number;
  // Of the sheets that have all that is needed, the first is read.
  const scores = isWhole
    ? [1, +hasRows, table.sheet === undefined ? known : 0]
    : [0, known, splitShare];

  if (known === 0 && data[0] && found.cells.some(isAmount)) {
    const guessed = layout.guess?.(data.map(({ cells }) => cells));
    const fields = fieldsIn(blank, layout, { ...guessed, ...chosen });
    return {
      table,
      layout,
      scores,
      row: data[0].number,
      mapping: { headings: blank, fields, isGuessed: true },
    };
  }
  // A CSV row that is longer than its headings has a comma astray. A sheet's rows have no length.
  const headings =
    table.sheet === undefined ? found.cells : blank.map((_, column) => found.cells[column] ?? '');
  return {
    table,
    layout,
    scores,
    row: found.number,
    mapping: { headings, fields: fieldsIn(headings, layout, chosen) },
  };
}

/** The pairs of the `map` option. */
export function chosenFields(map: string | undefined): Fields {
  const pairs = map?.split(',').map((pair) => pair.split(':')) ?? [];
  return Object.fromEntries(pairs.map(([field, column]) => [field, Math.max(-1, Number(column))]));
}

export function findHead<L extends Layout>(
  tables: Table[],
  layouts: L[],
  map?: string,
): Head<L> | undefined {
  return best(tables.flatMap((table) => headIn(table, layouts, chosenFields(map)) ?? []));
}
