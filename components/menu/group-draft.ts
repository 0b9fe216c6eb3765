import { nanoid } from 'nanoid';
import type { MenuItemDto } from '@/lib/api/menu';
import { dishKeyOf } from '@/lib/domain/dish-names';
import type { OptionGroup, Option } from '@/lib/domain/menu';
import { usualKind, type RenamedSize } from '@/lib/domain/menu-rules';
import { toDecimal } from '@/lib/domain/money';
import type { ModifierKind } from '@/lib/domain/order-kinds';
import { amountOf, filledRows, type Row } from './draft-rows';

export interface OptionRow extends Row {
  id?: string;
  /** Until one is chosen, it follows how many options may be picked. */
  kind?: ModifierKind;
  isDefault: boolean;
  /** One for each of the draft's sizes. Blank costs `price`. */
  sizePrices: string[];
}

interface GroupDraft {
  name: string;
  min: string;
  max: string;
  sizeNames: string[];
  isPricedBySize: boolean;
  options: OptionRow[];
}

export const blankOption = (): OptionRow => ({
  key: nanoid(),
  name: '',
  price: '',
  isDefault: false,
  sizePrices: [],
});

/** The sizes that a group may be priced by: those of the open dish, of its dishes, and of its prices. */
export function sizeNamesFor(
  group: OptionGroup | undefined,
  dishes: MenuItemDto[],
  open?: RenamedSize[],
): string[] {
  const offering = dishes.filter(
    ({ optionGroupIds }) => group && optionGroupIds.includes(group.id),
  );
  const isOnNoDish = !open && offering.length === 0;
  const sizes = [
    ...(open ?? []),
    ...(isOnNoDish ? dishes : offering).flatMap((dish) => dish.sizes),
  ];
  const names = [
    ...sizes.map(({ name }) => name.trim()),
    ...(group?.options ?? []).flatMap(({ pricesBySize }) => Object.keys(pricesBySize)),
  ];
  return [...new Map(names.map((name) => [dishKeyOf(name), name])).values()];
}

/** A size that the open dish has renamed, and not yet saved, shows the price of its former name. */
function sizePriceOf(option: Option, name: string, open: RenamedSize[]): number | undefined {
  const prices = new Map(
    Object.entries(option.pricesBySize).map(([size, price]) => [dishKeyOf(size), price]),
  );
  const { formerNames = [] } = open.find((size) => dishKeyOf(size.name) === dishKeyOf(name)) ?? {};
  return [name, ...formerNames]
    .map((size) => prices.get(dishKeyOf(size)))
    .find((price) => price !== undefined);
}

export function groupDraftOf(
  group: OptionGroup | undefined,
  sizeNames: string[],
  currency: string,
  open: RenamedSize[] = [],
): GroupDraft {
  const written = (amount?: number): string =>
    amount === undefined ? '' : toDecimal(amount, currency);
  const options = (group?.options ?? []).map((option) => {
    const { id, name, kind, isDefault } = option;
    const sizePrices = sizeNames.map((size) => written(sizePriceOf(option, size, open)));
    return { key: id, id, name, kind, isDefault, sizePrices, price: written(option.unitPrice) };
  });
  return {
    name: group?.name ?? '',
    min: String(group?.min ?? 0),
    max: String(group?.max ?? ''),
    sizeNames,
    isPricedBySize: options.some(({ sizePrices }) => sizePrices.some(Boolean)),
    options: [...options, blankOption()],
  };
}

export function groupBody(draft: GroupDraft, currency: string) {
  const max = Number(draft.max) || null;
  const sizeNames = draft.isPricedBySize ? draft.sizeNames : [];
  const options = filledRows(draft.options).map(
    ({ id, name, kind, isDefault, price, sizePrices }) => ({
      ...{ id, name, isDefault },
      kind: kind ?? usualKind(max),
      unitPrice: amountOf(price, currency),
      pricesBySize: Object.fromEntries(
        sizeNames.flatMap((size, index) => {
          const text = sizePrices[index]?.trim();
          return text ? [[size, amountOf(text, currency)] as const] : [];
        }),
      ),
    }),
  );
  return { name: draft.name, min: Number(draft.min), max, options };
}
