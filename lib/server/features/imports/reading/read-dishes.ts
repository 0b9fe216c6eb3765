import { newMenuItem, type NewMenuItem } from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import type { Size } from '@/lib/domain/menu';
import { cheapestOf } from '@/lib/domain/menu-rules';
import { SIZE_FIELD, sizeNamedBy } from './menu-layout';
import type { Entry } from './messages';
import { checked, RowReader, type Rows } from './row-reader';
import type { Sheet } from './sheet';

const priceIn = (row: RowReader): number =>
  (row.required('unit_price') && row.amount('unit_price')) || 0;

/** The rows of a dish need only say a thing once, but must not disagree. */
function rowSaying(rows: Rows, field: string): RowReader {
  const [first = rows[0], ...others] = rows.filter((row) => row.text(field));
  for (const row of others) {
    if (row.text(field) !== first.text(field))
      row.complain('dish_differs', field, rows[0].text('item'));
  }
  return first;
}

function sizesInColumns(row: RowReader): Size[] {
  const { fields, headings } = row.sheet.mapping;
  return Object.entries(fields).flatMap(([field, column]) => {
    const name = field.startsWith(SIZE_FIELD) && sizeNamedBy(headings[column] ?? '');
    // A dash says that the dish does not come in this size.
    if (!name || /^[-–—]?$/.test(row.text(field))) return [];
    return { name, price: row.amount(field) ?? 0 };
  });
}

function pricesIn(rows: Rows): Pick<NewMenuItem, 'price' | 'sizes'> {
  const [first] = rows;
  if (rows.length > 1 || first.text('size')) {
    return { sizes: rows.map((row) => ({ name: row.required('size'), price: priceIn(row) })) };
  }
  const sizes = sizesInColumns(first);
  if (sizes.length === 0) {
    const sizeField = Object.keys(first.sheet.mapping.fields).find((field) =>
      field.startsWith(SIZE_FIELD),
    );
    const hasPriceColumn = first.has('unit_price') || !sizeField;
    return { price: hasPriceColumn ? priceIn(first) : first.complain('missing', sizeField) };
  }
  const price = first.amount('unit_price');
  if (price !== undefined && price !== cheapestOf(sizes)) {
    first.complain('invalid', 'unit_price', 'price: Give a price or sizes, not both');
  }
  return { sizes };
}

/** A dish from its one row, or from a row for each size. It is not checked yet. */
export function dishIn(rows: Rows): NewMenuItem {
  return {
    name: rows[0].required('item'),
    ...pricesIn(rows),
    category: rowSaying(rows, 'category').text('category'),
    station: rowSaying(rows, 'station').text('station'),
    sku: rowSaying(rows, 'sku').text('sku'),
    prepMinutes: rowSaying(rows, 'prep_minutes').count('prep_minutes'),
    modifiers: rowSaying(rows, 'modifiers').modifiers('modifiers') ?? [],
  };
}

/** A size belongs to the dish that it names or, with no name, to the one above. */
export function* plainDishes(sheet: Sheet): Generator<Entry<{ dish: NewMenuItem } | null>> {
  const dishes: Rows[] = [];
  const sized = new Map<string, Rows>();
  let above = '';
  for (const packed of sheet.rows) {
    const row = new RowReader(sheet, packed);
    const key: string = row.text('size') && (dishKeyOf(row.text('item')) || above);
    const known = sized.get(key);
    above = key;
    if (known) known.push(row);
    else {
      const rows: Rows = [row];
      dishes.push(rows);
      if (key) sized.set(key, rows);
    }
  }
  for (const rows of dishes) {
    const dish = checked(newMenuItem, dishIn(rows), rows);
    yield { value: dish && { dish }, row: rows[0].number, rowCount: rows.length };
  }
}
