import { MAX_IMPORT_DISHES } from '@/lib/api/limits';
import { newMenuItem, type NewMenuItem } from '@/lib/api/menu-input';
import { isAmount } from './amounts';
import type { Layout } from './headings';
import { overLimit, type Entry } from './messages';
import { DISH_HEADINGS, PRICE_HEADINGS } from './plain-fields';
import { checked, RowReader } from './row-reader';
import type { Reader, Sheet } from './sheet';

/** The name is the most varied column of text. The price is the first with decimals, or the last of numbers. */
function guess(rows: string[][]): Record<string, number> {
  const width = Math.max(...rows.map((cells) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => {
    const cells = rows.flatMap((row) => row[index] || []);
    const words = cells.filter((cell) => !isAmount(cell));
    return {
      index,
      isNumbers: cells.length - words.length > rows.length / 2,
      hasDecimals: cells.some((cell) => /\d[.,]\d|\p{Sc}/u.test(cell)),
      variety: new Set(words).size + (words.some((word) => !/\d/.test(word)) ? 0.5 : 0),
    };
  });
  const numbers = columns.filter(({ isNumbers }) => isNumbers);
  const [name] = columns
    .filter(({ isNumbers }) => !isNumbers)
    .sort((a, b) => b.variety - a.variety);
  const price = numbers.find(({ hasDecimals }) => hasDecimals) ?? numbers.at(-1);
  return { item: name?.index ?? -1, unit_price: price?.index ?? -1 };
}

const MENU_LAYOUT: Layout = {
  fields: {
    item: {
      headings: ['name', 'item', 'dish', 'product', 'nombre', ...DISH_HEADINGS, 'title'],
      isRequired: true,
    },
    unit_price: {
      headings: [...new Set(['price', ...PRICE_HEADINGS])],
      isRequired: true,
      holds: 'amount',
    },
    category: { headings: ['category', 'categoría', 'section', 'sección'] },
    station: { headings: ['station', 'puesto'] },
    prep_minutes: {
      headings: ['prep minutes', 'minutes', 'preparation time', 'prep time', 'minutos'],
    },
    sku: { headings: ['sku', 'referencia'] },
    modifiers: { headings: ['modifiers', 'options', 'opciones'] },
  },
  guess,
};

function* entriesOf(sheet: Sheet): Generator<Entry<NewMenuItem | null>> {
  for (const packed of sheet.rows) {
    const row = new RowReader(sheet, packed);
    const dish = {
      name: row.required('item'),
      price: row.required('unit_price') && row.amount('unit_price'),
      category: row.text('category'),
      station: row.text('station'),
      sku: row.text('sku'),
      prepMinutes: row.count('prep_minutes'),
      modifiers: row.modifiers('modifiers') ?? [],
    };
    yield { value: checked(newMenuItem, dish, [row]), row: row.number, rowCount: 1 };
  }
}

export const MENU_READER: Reader<Layout, NewMenuItem> = {
  layouts: [MENU_LAYOUT],
  read: (sheet) =>
    sheet.rows.length > MAX_IMPORT_DISHES
      ? overLimit(
          'dishes',
          `A menu must have at most ${MAX_IMPORT_DISHES.toLocaleString('en')} dishes.`,
        )
      : entriesOf(sheet),
};
