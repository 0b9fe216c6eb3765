import type { MenuItemDto, MenuItemEdit, NewMenuItem } from '@/lib/api/menu';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { asWrittenIn } from '@/lib/domain/money';
import type { Change, Scope } from '../../platform/context';
import type { Location, MenuItem } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import { notFound, refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

type Dish = Pick<MenuItem, 'id' | 'name'>;

/** A dish's prices in the location's currency, as the numbers that were written. */
function pricesOf(row: MenuItem, currency: string): Pick<MenuItemDto, 'price' | 'modifiers'> {
  const written = (amount: number): number =>
    asWrittenIn(amount, row.writtenIn ?? currency, currency);
  return {
    price: written(Number(row.price)),
    modifiers: (row.modifiers as MenuItemDto['modifiers']).map((modifier) => ({
      ...modifier,
      unitPrice: written(modifier.unitPrice),
    })),
  };
}

function toMenuItemDto(row: MenuItem, { currency }: Location, now: Date): MenuItemDto {
  const { id, name, sku, category, station, prepMinutes, soldOutUntil } = row;
  return {
    ...{ id, name, sku, category, station, prepMinutes },
    ...pricesOf(row, currency),
    sizes: (row.sizes ?? []) as MenuItemDto['sizes'],
    optionGroupIds: (row.optionGroupIds ?? []) as string[],
    soldOutUntil: soldOutUntil && soldOutUntil > now ? soldOutUntil.toISOString() : null,
  };
}

/** The dish that has this very name, but for case and spacing. */
export async function findDish({ tx, location }: Change, name: string): Promise<Dish | undefined> {
  const dishes = await tx.menuItem.findMany({
    where: { locationId: location.id },
    select: { id: true, name: true },
  });
  const key = dishKeyOf(name);
  return dishes.find((dish) => dishKeyOf(dish.name) === key);
}

function nameTaken({ name }: Dish): Refusal {
  return refuse('name_taken', `"${name}" is on the menu already.`);
}

export async function listMenu({ app, location }: Scope): Promise<MenuItemDto[]> {
  const rows = await app.db.menuItem.findMany({ where: { locationId: location.id } });
  return rows
    .map((row) => toMenuItemDto(row, location, app.now()))
    .sort(
      (a, b) => (a.category ?? '').localeCompare(b.category ?? '') || a.name.localeCompare(b.name),
    );
}

export async function insertMenuItem(change: Change, input: NewMenuItem): Outcome<MenuItemDto> {
  const namesake = await findDish(change, input.name);
  if (namesake) return nameTaken(namesake);
  const data = {
    ...input,
    modifiers: input.modifiers ?? [],
    id: newId(),
    locationId: change.location.id,
  };
  return toMenuItemDto(await change.tx.menuItem.create({ data }), change.location, change.now);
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
    const namesake = edit.name ? await findDish(change, edit.name) : null;
    if (namesake && namesake.id !== id) return nameTaken(namesake);
    const { tx, location, now } = change;
    const row = await tx.menuItem.findUnique({ where: { id, locationId: location.id } });
    if (!row) return notFound('dish');
    const isRepriced = edit.price !== undefined || edit.modifiers !== undefined;
    const data = {
      ...(isRepriced && { ...pricesOf(row, location.currency), writtenIn: null }),
      ...edit,
    };
    return toMenuItemDto(await tx.menuItem.update({ where: { id }, data }), location, now);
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
