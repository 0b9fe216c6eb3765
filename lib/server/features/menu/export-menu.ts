import { stringify } from 'csv-stringify/sync';
import type { MenuDto } from '@/lib/api/menu';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { decimalsOf, toDecimal } from '@/lib/domain/money';
import type { Scope } from '../../platform/context';
import { BYTE_ORDER_MARK, csvHeaders, csvOptions, text } from '../../platform/http/csv-download';
import { readMenu } from './read-menu';

/** imports/reading/read-menu-export.ts reads these back. */
const COLUMNS = [
  'record',
  'dish',
  'size',
  'price',
  'category',
  'station',
  'prep_minutes',
  'sku',
  'position',
  'group',
  'group_number',
  'min',
  'max',
  'option',
  'kind',
  'default',
] as const;

type Row = Partial<Record<Exclude<(typeof COLUMNS)[number], 'price'>, string | number | null>> & {
  price?: number;
};

function rowsOf({ items, optionGroups }: MenuDto): Row[] {
  // Groups may share a name, so the second and later ones are numbered.
  const labels = new Map(
    optionGroups.map(({ id, name }, index) => {
      const earlier = optionGroups
        .slice(0, index)
        .filter((other) => dishKeyOf(other.name) === dishKeyOf(name));
      return [id, { group: name, group_number: earlier.length > 0 ? earlier.length + 1 : null }];
    }),
  );
  const dishRows = items.flatMap(
    ({ name: dish, category, station, sku, ...item }, index): Row[] => {
      const details = {
        category,
        station,
        sku,
        prep_minutes: item.prepMinutes,
        position: index + 1,
      };
      const sizes = item.sizes.length > 0 ? item.sizes : [{ name: null, price: item.price }];
      return [
        ...sizes.map(({ name, price }) => ({
          record: 'dish',
          dish,
          size: name,
          price,
          ...details,
        })),
        ...item.modifiers.map(({ name, kind, unitPrice }) => ({
          record: 'modifier',
          dish,
          option: name,
          kind,
          price: unitPrice,
        })),
        ...item.optionGroupIds.map((id) => ({ record: 'dish group', dish, ...labels.get(id) })),
      ];
    },
  );
  const groupRows = optionGroups.flatMap(({ id, min, max, options }): Row[] => [
    { record: 'group', ...labels.get(id), min, max },
    ...options.flatMap(({ name, kind, unitPrice, isDefault, pricesBySize }) => {
      const option = { record: 'option', ...labels.get(id), option: name };
      return [
        { ...option, kind, price: unitPrice, default: isDefault ? 'yes' : null },
        ...Object.entries(pricesBySize).map(([size, price]) => ({ ...option, size, price })),
      ];
    }),
  ]);
  return [...dishRows, ...groupRows];
}

export async function exportMenu(scope: Scope, decimal: 'dot' | 'comma'): Promise<Response> {
  const { currency, slug } = scope.location;
  // "1.250" could be read as more than a thousand, and "1.2500" cannot.
  const padding = decimalsOf(currency) === 3 ? '0' : '';
  const money = (amount: number): string =>
    toDecimal(amount, currency).replace('.', decimal === 'comma' ? ',' : '.') + padding;
  const records = rowsOf(await readMenu(scope)).map((row) =>
    COLUMNS.map((column) => {
      const value = row[column] ?? '';
      if (typeof value === 'number') return column === 'price' ? money(value) : value;
      // The apostrophe keeps a code's leading zeros in a spreadsheet.
      return /^0\d+$|^\d{12,}$/.test(value) ? `'${value}` : text(value);
    }),
  );
  const csv = stringify([[...COLUMNS], ...records], csvOptions(decimal));
  return new Response(BYTE_ORDER_MARK + csv, { headers: csvHeaders(`menu_${slug}`) });
}
