import type { MenuItemDto } from '@/lib/api/menu';
import type { MenuItemEdit, NewMenuItem } from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { cheapestOf } from '@/lib/domain/menu-rules';
import type { Change, Scope } from '../../platform/context';
import type { MenuItem } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import { invalid, notFound, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { nextPosition } from './arrange-menu';
import { pricesOf, toMenuItemDto } from './menu-view';
import { carryOptionPrices } from './rename-sizes';

type Dish = Pick<MenuItem, 'id' | 'name'>;

/** The dish that has this very name, but for case and spacing. */
async function findDish({ tx, location }: Change, name: string): Promise<Dish | undefined> {
  const dishes = await tx.menuItem.findMany({
    where: { locationId: location.id },
    select: { id: true, name: true },
  });
  const key = dishKeyOf(name);
  return dishes.find((dish) => dishKeyOf(dish.name) === key);
}

async function obstacleTo(
  change: Change,
  { name, optionGroupIds = [] }: MenuItemEdit,
  ownId?: string,
): Promise<Refusal | undefined> {
  const namesake = name ? await findDish(change, name) : undefined;
  if (namesake && namesake.id !== ownId) {
    return refuse('name_taken', `"${namesake.name}" is on the menu already.`);
  }
  if (optionGroupIds.length === 0) return;
  const groups = await change.tx.optionGroup.findMany({
    where: { locationId: change.location.id, id: { in: optionGroupIds } },
    select: { id: true },
  });
  const unknown = optionGroupIds.findIndex((id) => !groups.some((group) => group.id === id));
  if (unknown >= 0)
    return invalid(`optionGroupIds.${unknown}`, 'There is no such option group here');
}

function priceColumns({ price = 0, modifiers = [], sizes = [] }: MenuItemEdit) {
  return {
    price: cheapestOf(sizes) ?? price,
    modifiers,
    sizes: sizes.map(({ name, price }) => ({ name, price })),
    writtenIn: null,
  };
}

export async function insertMenuItem(
  change: Change,
  input: NewMenuItem,
  position?: number,
): Outcome<MenuItemDto> {
  const obstacle = await obstacleTo(change, input);
  if (obstacle) return obstacle;
  const { tx, location, now } = change;
  const data = {
    ...input,
    ...priceColumns(input),
    id: newId(),
    locationId: location.id,
    position: position ?? (await nextPosition(change)),
  };
  const dish = toMenuItemDto(await tx.menuItem.create({ data }), location, now);
  await carryOptionPrices(change, dish, input.sizes);
  return dish;
}

export function addMenuItem(scope: Scope, input: NewMenuItem): Outcome<MenuItemDto> {
  return changeTopic(scope, 'menu', (change) => insertMenuItem(change, input));
}

/** Orders already taken keep the price and station that they were given. */
export function editMenuItem(
  scope: Scope,
  id: string,
  edit: MenuItemEdit & { soldOutUntil?: string | null },
): Outcome<MenuItemDto> {
  return changeTopic(scope, 'menu', async (change) => {
    const { tx, location, now } = change;
    const row = await tx.menuItem.findUnique({ where: { id, locationId: location.id } });
    if (!row) return notFound('dish');
    const obstacle = await obstacleTo(change, edit, id);
    if (obstacle) return obstacle;

    const prices = pricesOf(row, location.currency);
    const { price, sizes, modifiers, category = row.category } = edit;
    if (!sizes && prices.sizes.length > 0 && (price ?? prices.price) !== prices.price) {
      return invalid('price', 'This dish is priced by its sizes. Send sizes');
    }
    const isRepriced = [price, sizes, modifiers].some((given) => given !== undefined);
    const data = {
      ...edit,
      ...(isRepriced && priceColumns({ ...prices, ...edit })),
      ...(category !== row.category && { position: await nextPosition(change) }),
    };
    const dish = toMenuItemDto(await tx.menuItem.update({ where: { id }, data }), location, now);
    await carryOptionPrices(change, dish, sizes);
    return dish;
  });
}

export function removeMenuItem(scope: Scope, id: string): Outcome<null> {
  return changeTopic(scope, 'menu', async ({ tx }) => {
    const { count } = await tx.menuItem.deleteMany({
      where: { id, locationId: scope.location.id },
    });
    return count === 0 ? notFound('dish') : null;
  });
}
