import type { MenuItemDto } from '@/lib/api/menu';
import { followRenames, type RenamedSize } from '@/lib/domain/menu-rules';
import type { Change } from '../../platform/context';
import { groupIdsOf, storedOptions, storedSizes } from './menu-view';

/** Gives a dish's renamed sizes the option prices that they had under their former names. */
export async function carryOptionPrices(
  { tx, location }: Change,
  dish: MenuItemDto,
  sizes: RenamedSize[] = [],
): Promise<void> {
  if (!sizes.some(({ formerNames }) => formerNames?.length)) return;
  const locationId = location.id;
  const others = await tx.menuItem.findMany({
    where: { locationId, id: { not: dish.id } },
    select: { sizes: true, optionGroupIds: true },
  });
  const groups = await tx.optionGroup.findMany({
    where: { locationId, id: { in: dish.optionGroupIds } },
  });
  for (const group of groups) {
    const shared = others
      .filter((other) => groupIdsOf(other).includes(group.id))
      .flatMap((other) => storedSizes(other).map(({ name }) => name));
    const options = storedOptions(group).map((option) => ({
      ...option,
      pricesBySize: followRenames(option.pricesBySize, sizes, shared),
    }));
    await tx.optionGroup.update({ where: { id: group.id }, data: { options } });
  }
}
