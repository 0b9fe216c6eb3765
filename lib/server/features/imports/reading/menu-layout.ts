import { foldText } from '@/lib/domain/search';
import { isAmount } from './amounts';
import type { Layout } from './headings';
import { DISH_HEADINGS, PRICE_HEADINGS } from './plain-fields';

const SIZE_WORD =
  /^(?:(?:extra |x ?)?(?:small|large|grande)|medium|regular|family|mini|kids?|half|whole|personal|individual|pequen[ao]|median[ao]|familiar|normal|tapa|media(?: racion)?|racion|x{0,2}[sl]|m)(?: \d.*)?$/;
const MEASURE = /^\d+(?:[.,]\d+)? ?(?:["”]|in|inch|cm|[cm]?l|oz)$/i;

/** "Large", "Price (Large)" and "Large price" name the size Large. */
export function sizeNamedBy(heading: string): string | undefined {
  const name = heading
    .slice(0, 200)
    .replace(/\b(?:price|precio)\b|\((?:\p{Sc}|EUR|USD|GBP)\)/giu, '')
    .replace(/^[\s:_-]+|[\s:_-]+$/g, '')
    .replace(/^\((.*)\)$/, '$1');
  return SIZE_WORD.test(foldText(name)) || MEASURE.test(name) ? name : undefined;
}

export const SIZE_FIELD = 'size_in_';

/** Each column that is headed by a size is a field. A sender who maps one of them overrules that. */
function withSizeColumns(
  headings: string[],
  chosen: Record<string, number>,
): Layout['fields'] | undefined {
  const columns = headings.flatMap((heading, column) => (sizeNamedBy(heading) ? column : []));
  if (columns.length < 2 || Object.values(chosen).some((column) => columns.includes(column)))
    return;
  return {
    ...Object.fromEntries(
      columns.map((column) => [SIZE_FIELD + column, { headings: [], holds: 'amount', column }]),
    ),
    ...MENU_LAYOUT.fields,
    unit_price: { headings: PRICE_HEADINGS, holds: 'amount' },
  };
}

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

export const MENU_LAYOUT: Layout = {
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
    size: { headings: ['size', 'tamaño', 'variation', 'variation name', 'variant', 'portion'] },
    category: { headings: ['category', 'categoría', 'section', 'sección'] },
    station: { headings: ['station', 'puesto'] },
    prep_minutes: {
      headings: ['prep minutes', 'minutes', 'preparation time', 'prep time', 'minutos'],
    },
    sku: { headings: ['sku', 'referencia'] },
    modifiers: { headings: ['modifiers', 'options', 'opciones'] },
  },
  guess,
  fitTo: withSizeColumns,
};
