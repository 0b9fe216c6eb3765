import {
  newMenuItem,
  newOptionGroup,
  type NewMenuItem,
  type NewOptionGroup,
} from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { groupFault } from '@/lib/domain/menu-rules';
import { MODIFIER_KINDS, type ModifierKind } from '@/lib/domain/order-kinds';
import { named, type Layout } from './headings';
import type { Entry } from './messages';
import { dishIn } from './read-dishes';
import { checked, RowReader, type Rows } from './row-reader';
import type { Sheet } from './sheet';

/** What features/menu/export-menu.ts writes. */
export const MENU_EXPORT_LAYOUT: Layout = {
  isExport: true,
  fields: {
    record: { headings: ['record'], isRequired: true },
    item: { headings: ['dish'], isRequired: true },
    group: { headings: ['group'], isRequired: true },
    unit_price: { headings: ['price'], isRequired: true, holds: 'amount' },
    ...named('size', 'option', 'kind', 'default', 'min', 'max', 'category', 'station'),
    ...named('prep minutes', 'sku', 'position', 'group number'),
  },
};

/** A key tells a dish which of the file's groups it offers. */
export type MenuEntry =
  | { group: NewOptionGroup; key: string }
  | { dish: NewMenuItem; groupKeys?: string[]; position?: number };

const recordOf = (row: RowReader): string => row.text('record').toLowerCase();
const isOfGroup = (row: RowReader): boolean => ['group', 'option'].includes(recordOf(row));
const only = (rows: RowReader[], record: string): RowReader[] =>
  rows.filter((row) => recordOf(row) === record);
const groupKeyOf = (row: RowReader): string =>
  `${dishKeyOf(row.required('group'))} #${row.count('group_number') ?? 1}`;

function gather(rows: RowReader[], keyOf: (row: RowReader) => string): Map<string, Rows> {
  const gathered = new Map<string, Rows>();
  for (const row of rows) {
    const key = keyOf(row);
    const known = gathered.get(key);
    if (known) known.push(row);
    else gathered.set(key, [row]);
  }
  return gathered;
}

function choiceIn(row: RowReader): { name: string; kind?: ModifierKind; unitPrice: number } {
  return {
    name: row.required('option'),
    kind: row.parsed('kind', (text) => MODIFIER_KINDS.find((kind) => kind === text.toUpperCase())),
    unitPrice: row.amount('unit_price') ?? 0,
  };
}

function groupIn(rows: Rows): NewOptionGroup | null {
  const [head = rows[0], again] = only(rows, 'group');
  again?.complain('invalid', '', 'record: This group is listed twice');
  const byOption = gather(only(rows, 'option'), (row) => dishKeyOf(row.text('option')));
  const options = [...byOption.values()].map((own) => {
    const [base, twin] = own.filter((row) => !row.text('size'));
    if (!base || twin)
      (twin ?? own[0]).complain('invalid', '', 'option: Give it one row without a size');
    const sized = [
      ...gather(
        own.filter((row) => row.text('size')),
        (row) => row.text('size'),
      ),
    ];
    for (const [, [, repeat]] of sized) repeat?.complain('invalid', '', 'size: It is listed twice');
    return {
      ...choiceIn(base ?? own[0]),
      isDefault: base?.parsed('default', (text) =>
        /^(?:yes|no)$/i.test(text) ? /^y/i.test(text) : null,
      ),
      pricesBySize: Object.fromEntries(
        sized.map(([size, [row]]) => [
          size,
          row.required('unit_price') && row.amount('unit_price'),
        ]),
      ),
    };
  });
  const min = head.text('min') === '0' ? 0 : (head.count('min') ?? 0);
  const max = head.count('max') ?? null;
  if (groupFault({ min, max, options }))
    head.complain('invalid', '', 'min: It does not fit max, the options or their defaults');
  return checked(newOptionGroup, { name: head.text('group'), min, max, options }, rows);
}

function dishEntryIn(rows: Rows): MenuEntry | null {
  for (const row of rows) {
    if (!['dish', 'modifier', 'dish group'].includes(recordOf(row)))
      row.complain('unreadable', 'record');
  }
  const [first, ...sizes] = only(rows, 'dish');
  if (!first) return rows[0].complain('invalid', '', 'dish: It has no row of its own') ?? null;
  const modifiers = only(rows, 'modifier').map(choiceIn);
  const groupKeys = only(rows, 'dish group').map(groupKeyOf);
  const position = first.parsed('position', (text) =>
    /^\d{1,6}$/.test(text) ? Number(text) : null,
  );
  const dish = checked(newMenuItem, { ...dishIn([first, ...sizes]), modifiers }, rows);
  return dish && { dish, groupKeys, position };
}

/** Groups come first, since dishes refer to them. */
export function* exportedEntries(sheet: Sheet): Generator<Entry<MenuEntry | null>> {
  const all = sheet.rows.map((packed) => new RowReader(sheet, packed));
  for (const [key, rows] of gather(all.filter(isOfGroup), groupKeyOf)) {
    const group = groupIn(rows);
    yield { value: group && { group, key }, row: rows[0].number, rowCount: rows.length };
  }
  const ofDishes = all.filter((row) => !isOfGroup(row));
  for (const rows of gather(ofDishes, (row) => dishKeyOf(row.text('item'))).values()) {
    yield { value: dishEntryIn(rows), row: rows[0].number, rowCount: rows.length };
  }
}
