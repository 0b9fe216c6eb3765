import { nanoid } from 'nanoid';
import type { MenuItemDto } from '@/lib/api/menu';
import type { NewMenuItem } from '@/lib/api/menu-input';
import { toDecimal } from '@/lib/domain/money';
import type { ModifierKind } from '@/lib/domain/order-kinds';
import { amountOf, filledRows, type Row } from './draft-rows';

export interface SizeRow extends Row {
  /** The names under which options may have a price for this size, the latest first. */
  formerNames: string[];
}

interface ModifierRow extends Row {
  kind: ModifierKind;
}

export interface DishDraft {
  name: string;
  price: string;
  category: string;
  station: string;
  sku: string;
  prepMinutes: string;
  sizes: SizeRow[];
  modifiers: ModifierRow[];
  optionGroupIds: string[];
}

export const blankSize = (): SizeRow => ({ key: nanoid(), name: '', price: '', formerNames: [] });
export const blankModifier = (): ModifierRow => ({
  key: nanoid(),
  name: '',
  price: '',
  kind: 'ADD',
});

/** An empty list stays empty, since the dialog shows a button in its place. */
function andBlank<R>(rows: R[], blank: () => R): R[] {
  return rows.length > 0 ? [...rows, blank()] : rows;
}

export function dishDraftOf(dish: Partial<MenuItemDto>, currency: string): DishDraft {
  const { sizes = [], modifiers = [], optionGroupIds = [] } = dish;
  return {
    name: dish.name ?? '',
    price: dish.price === undefined ? '' : toDecimal(dish.price, currency),
    category: dish.category ?? '',
    station: dish.station ?? '',
    sku: dish.sku ?? '',
    prepMinutes: String(dish.prepMinutes ?? ''),
    sizes: andBlank(
      sizes.map(({ name, price }) => ({
        key: nanoid(),
        name,
        price: toDecimal(price, currency),
        formerNames: [name],
      })),
      blankSize,
    ),
    modifiers: andBlank(
      modifiers.map(({ name, kind, unitPrice }) => ({
        key: nanoid(),
        name,
        kind,
        price: toDecimal(unitPrice, currency),
      })),
      blankModifier,
    ),
    optionGroupIds,
  };
}

export function dishBody(draft: DishDraft, currency: string): NewMenuItem {
  const sizes = filledRows(draft.sizes).map(({ name, price, formerNames }) => ({
    name,
    price: amountOf(price, currency),
    formerNames: formerNames.some((former) => former !== name) ? formerNames : undefined,
  }));
  return {
    ...draft,
    price: sizes.length > 0 ? undefined : amountOf(draft.price, currency),
    prepMinutes: Number(draft.prepMinutes) || null,
    sizes,
    modifiers: filledRows(draft.modifiers).map(({ name, kind, price }) => ({
      name,
      kind,
      unitPrice: amountOf(price, currency),
    })),
  };
}
