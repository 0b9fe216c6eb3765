import type { MenuItemDto } from '@/lib/api/menu';
import type { Option, OptionGroup, Size } from '@/lib/domain/menu';
import { modifiersWrittenIn, type Modifier } from '@/lib/domain/modifiers';
import { asWrittenIn } from '@/lib/domain/money';
import type { Location, MenuItem, OptionGroup as GroupRow } from '../../platform/db/client';

/** Prices by size are stored as a list, so that users' text is never a key on its way to the database. */
export type StoredOption = Omit<Option, 'pricesBySize'> & {
  pricesBySize: Pick<Size, 'name' | 'price'>[];
};

export function storedOptions(row: GroupRow): StoredOption[] {
  return row.options as unknown as StoredOption[];
}

export function storedSizes(row: Pick<MenuItem, 'sizes'>): Size[] {
  return (row.sizes ?? []) as unknown as Size[];
}

export function groupIdsOf(row: Pick<MenuItem, 'optionGroupIds'>): string[] {
  return (row.optionGroupIds ?? []) as string[];
}

function unlessPast(until: Date | string | null, now: Date): string | null {
  return until && new Date(until) > now ? new Date(until).toISOString() : null;
}

/** A dish's prices in the location's currency, as the numbers that were written. */
export function pricesOf(
  row: MenuItem,
  currency: string,
): Pick<MenuItemDto, 'price' | 'modifiers' | 'sizes'> {
  const from = row.writtenIn ?? currency;
  const written = (amount: number): number => asWrittenIn(amount, from, currency);
  return {
    price: written(Number(row.price)),
    modifiers: modifiersWrittenIn(row.modifiers as unknown as Modifier[], from, currency),
    sizes: storedSizes(row).map(({ name, price }) => ({ name, price: written(price) })),
  };
}

export function toMenuItemDto(row: MenuItem, { currency }: Location, now: Date): MenuItemDto {
  const { id, name, sku, category, station, prepMinutes } = row;
  return {
    ...{ id, name, sku, category, station, prepMinutes },
    ...pricesOf(row, currency),
    optionGroupIds: groupIdsOf(row),
    soldOutUntil: unlessPast(row.soldOutUntil, now),
  };
}

export function toOptionGroup(row: GroupRow, { currency }: Location, now: Date): OptionGroup {
  const { id, name, min, max } = row;
  const written = (amount: number): number => asWrittenIn(amount, row.writtenIn, currency);
  const options = storedOptions(row).map((option) => ({
    ...option,
    unitPrice: written(option.unitPrice),
    pricesBySize: Object.fromEntries(
      option.pricesBySize.map((size) => [size.name, written(size.price)]),
    ),
    soldOutUntil: unlessPast(option.soldOutUntil, now),
  }));
  return { id, name, min, max, options };
}
