import type { ImportOptions, MenuImport } from '@/lib/api/imports';
import { newMenuItem, type NewMenuItem } from '@/lib/api/menu';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { hasUnclearPrice, parseModifiers } from '@/lib/domain/modifiers';
import type { Change, Scope } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { findDish, insertMenuItem } from '../menu/menu-items';
import { RowReader } from './row-reader';
import { checked, MAX_LISTED, storeEntries, type Entry, type OnProgress } from './run-import';
import { inTurns, openSheet, type Layout } from './sheet';

const MENU: Layout = {
  fields: {
    item: {
      headings: ['name', 'item', 'dish', 'product', 'nombre', 'plato', 'producto'],
      isRequired: true,
    },
    unit_price: { headings: ['price', 'unit price', 'precio'], isRequired: true, holds: 'amount' },
    category: { headings: ['category', 'categoría'] },
    station: { headings: ['station', 'puesto'] },
    prep_minutes: { headings: ['prep minutes', 'minutes', 'preparation time', 'minutos'] },
    sku: { headings: ['sku', 'referencia'] },
    modifiers: { headings: ['modifiers', 'options', 'opciones'] },
  },
};

/** A dish that is on the menu already is left as it is. */
export async function importMenu(
  scope: Scope,
  bytes: Buffer,
  options: ImportOptions,
  onProgress?: OnProgress,
): Outcome<MenuImport> {
  const sheet = await openSheet(bytes, [MENU], scope.location, options);
  if (isRefusal(sheet)) return sheet;

  const entries: Entry<NewMenuItem>[] = [];
  for await (const cells of inTurns(sheet.rows)) {
    const row = new RowReader(sheet, cells);
    const read = {
      name: row.required('item'),
      price: row.required('unit_price') && row.amount('unit_price'),
      category: row.text('category'),
      station: row.text('station'),
      sku: row.text('sku'),
      prepMinutes: row.count('prep_minutes'),
      modifiers: parseModifiers(row.text('modifiers'), scope.location.currency),
    };
    if (read.modifiers.some(hasUnclearPrice)) row.complain('unreadable', 'modifiers');
    const value = checked(newMenuItem, read, [row]);
    if (value) entries.push({ value, row });
  }

  const seen = new Set<string>();
  const isKnown = async (change: Change, { name }: NewMenuItem): Promise<boolean> =>
    seen.size === seen.add(dishKeyOf(name)).size || (await findDish(change, name)) !== undefined;
  const summary = await storeEntries(
    scope,
    { sheet, entries, isKnown, insert: insertMenuItem },
    options,
    onProgress,
  );
  if (isRefusal(summary)) return summary;
  if (!options.dryRun) await changeTopic({ ...scope, retry: undefined }, 'menu', async () => null);
  return { ...summary, items: entries.slice(0, MAX_LISTED).map(({ value }) => value) };
}
