import type { MenuItemDto } from '@/lib/api/menu';
import type { LineDto } from '@/lib/api/order';
import { dishFinder, dishKeyOf } from '@/lib/domain/dish-names';
import { readSize } from '@/lib/domain/line-size';

export interface AllDayTotal {
  name: string;
  size: string | null;
  quantity: number;
  /** How many of them have a note, or a modifier other than their size. */
  specials: number;
}

const sum = (totals: AllDayTotal[]): number =>
  totals.reduce((count, { quantity }) => count + quantity, 0);

/** One total for each dish and size. The most wanted dish is first, and its sizes stay together. */
export function allDayOf(lines: readonly LineDto[], menu: readonly MenuItemDto[]): AllDayTotal[] {
  const bySku = new Map(menu.map((dish) => [dish.sku, dish]));
  const byName = dishFinder(menu);
  const dishes = new Map<string, { name: string; bySize: Map<string, AllDayTotal> }>();
  for (const line of lines) {
    const named = byName(line.name);
    const sizes = ((line.sku ? bySku.get(line.sku) : undefined) ?? named)?.sizes ?? [];
    const { size, hasOtherModifiers } = readSize(line.modifiers, sizes);
    const name = named?.name ?? line.name;

    const dish = dishes.get(dishKeyOf(name)) ?? { name, bySize: new Map<string, AllDayTotal>() };
    const sizeKey = dishKeyOf(size ?? '');
    const total = dish.bySize.get(sizeKey) ?? { name: dish.name, size, quantity: 0, specials: 0 };
    total.quantity += line.quantity;
    if (hasOtherModifiers || line.notes) total.specials += line.quantity;
    dish.bySize.set(sizeKey, total);
    dishes.set(dishKeyOf(name), dish);
  }
  return [...dishes.values()]
    .map(({ name, bySize }) => ({ name, totals: [...bySize.values()] }))
    .sort((a, b) => sum(b.totals) - sum(a.totals) || a.name.localeCompare(b.name))
    .flatMap(({ totals }) => totals.sort((a, b) => b.quantity - a.quantity));
}
