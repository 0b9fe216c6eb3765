import type { LineDto } from '@/lib/api/order';
import { dishFinder } from '@/lib/domain/dish-names';
import type { Reading } from '../../platform/context';

/** Gives lines their stations, by SKU or else by name, and finds how long the slowest takes. */
export type MenuMatcher = (lines: LineDto[]) => { items: LineDto[]; prepMinutes: number };

/** Reads the menu once, for any number of orders. */
export async function menuMatcher({ tx, location }: Reading): Promise<MenuMatcher> {
  const dishes = await tx.menuItem.findMany({
    where: { locationId: location.id },
    select: { sku: true, name: true, station: true, prepMinutes: true },
  });
  const bySku = new Map(dishes.map((dish) => [dish.sku, dish]));
  const byName = dishFinder(dishes);
  return (lines) => {
    const matches = lines.map(
      ({ sku, name }) => (sku ? bySku.get(sku) : undefined) ?? byName(name),
    );
    return {
      items: lines.map((line, index) => ({ ...line, station: matches[index]?.station ?? null })),
      prepMinutes: Math.max(...matches.map((dish) => dish?.prepMinutes ?? location.prepMinutes)),
    };
  };
}

export async function matchToMenu(
  reading: Reading,
  lines: LineDto[],
): Promise<ReturnType<MenuMatcher>> {
  return (await menuMatcher(reading))(lines);
}
