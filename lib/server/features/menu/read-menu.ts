import type { MenuDto, MenuItemDto } from '@/lib/api/menu';
import type { OptionGroup } from '@/lib/domain/menu';
import type { Scope } from '../../platform/context';
import { inMenuOrder } from './arrange-menu';
import { toMenuItemDto, toOptionGroup } from './menu-view';

export async function listDishes({ app, location }: Scope): Promise<MenuItemDto[]> {
  const rows = await app.db.menuItem.findMany({ where: { locationId: location.id } });
  return inMenuOrder(rows).map((row) => toMenuItemDto(row, location, app.now()));
}

export async function listOptionGroups({ app, location }: Scope): Promise<OptionGroup[]> {
  const rows = await app.db.optionGroup.findMany({ where: { locationId: location.id } });
  return rows
    .map((row) => toOptionGroup(row, location, app.now()))
    .sort((a, b) => a.name.localeCompare(b.name) || a.id.localeCompare(b.id));
}

export async function readMenu(scope: Scope): Promise<MenuDto> {
  const dishes = await listDishes(scope);
  const optionGroups = await listOptionGroups(scope);
  // A group may have been removed between the two reads.
  const known = new Set(optionGroups.map(({ id }) => id));
  const items = dishes.map((dish) => ({
    ...dish,
    optionGroupIds: dish.optionGroupIds.filter((id) => known.has(id)),
  }));
  return { items, optionGroups };
}
