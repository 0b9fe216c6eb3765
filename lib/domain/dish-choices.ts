import { dishKeyOf } from './dish-names';
import {
  isSoldOut,
  namesSize,
  optionPrice,
  sizeOf,
  type Option,
  type OptionGroup,
  type Size,
} from './menu';
import type { Modifier } from './modifiers';

/** A dish with all that can be chosen for it. No two of its sizes and options read the same. */
export interface Choices {
  price: number;
  sizes: readonly Size[];
  groups: readonly OptionGroup[];
}

/** What has been chosen, in the form that an order's line keeps it: the size and options are modifiers. */
export interface Chosen {
  unitPrice: number;
  modifiers: Modifier[];
}

type Named = Pick<Modifier, 'name' | 'kind'>;

/** "cheese" and "ADD cheese" are one option, and "NO cheese" is another. */
function keyOf({ name, kind }: Named): string {
  return `${kind === 'REMOVE'} ${dishKeyOf(name)}`;
}

const isSame = (a: Named, b: Named): boolean => keyOf(a) === keyOf(b);

/** An option that two groups offer, such as ham on either half, gets its group's name after its own. */
export function withDistinctNames(groups: OptionGroup[], sizes: readonly Size[]): OptionGroup[] {
  const keys = [
    ...sizes.map(({ name }) => keyOf({ name, kind: 'CHOICE' })),
    ...groups.flatMap(({ options }) => options.map(keyOf)),
  ];
  const isShared = (option: Option): boolean =>
    keys.indexOf(keyOf(option)) !== keys.lastIndexOf(keyOf(option));
  return groups.map((group) => ({
    ...group,
    options: group.options.map((option) =>
      group.name && isShared(option)
        ? { ...option, name: `${option.name} (${group.name})` }
        : option,
    ),
  }));
}

export function isChosen({ modifiers }: Chosen, option: Option): boolean {
  return modifiers.some((modifier) => isSame(modifier, option));
}

export function optionNamedBy({ groups }: Choices, modifier: Named): Option | undefined {
  return groups.flatMap(({ options }) => options).find((option) => isSame(option, modifier));
}

/** The modifiers that stand for none of the dish's sizes and options. */
export function extrasIn(dish: Choices, { modifiers }: Chosen): Modifier[] {
  const size = sizeOf(dish, modifiers);
  const sizeModifier = size && modifiers.find((modifier) => namesSize(modifier, size));
  return modifiers.filter(
    (modifier) => modifier !== sizeModifier && !optionNamedBy(dish, modifier),
  );
}

/** Options cost what they do today in this size, which comes first on the ticket. */
export function withSize(dish: Choices, chosen: Chosen, size: Size | undefined): Chosen {
  const extras = extrasIn(dish, chosen);
  const others = chosen.modifiers.flatMap((modifier) => {
    const option = optionNamedBy(dish, modifier);
    if (option) return { ...modifier, unitPrice: optionPrice(option, size) };
    return extras.includes(modifier) ? modifier : [];
  });
  return {
    unitPrice: size?.price ?? dish.price,
    modifiers: size ? [{ name: size.name, kind: 'CHOICE', unitPrice: 0 }, ...others] : others,
  };
}

/** Cooks add a default by habit, so one that is taken off is spelled out: "NO cheese". */
export function withoutOption(chosen: Chosen, option: Option): Chosen {
  const removal: Modifier = { name: option.name, kind: 'REMOVE', unitPrice: 0 };
  const isSpelledOut = option.isDefault && option.kind === 'ADD';
  const modifiers = chosen.modifiers.filter(
    (modifier) => !isSame(modifier, option) && !(isSpelledOut && isSame(modifier, removal)),
  );
  return { ...chosen, modifiers: isSpelledOut ? [...modifiers, removal] : modifiers };
}

/** It replaces its opposite and, in a group of one choice, the choice before. */
export function withOption(dish: Choices, chosen: Chosen, option: Option): Chosen {
  const { name, kind } = option;
  const group = dish.groups.find(({ options }) => options.includes(option));
  const replaced = group?.max === 1 ? group.options : [];
  const kept = chosen.modifiers.filter(
    (modifier) =>
      dishKeyOf(modifier.name) !== dishKeyOf(name) &&
      !replaced.some((other) => isSame(other, modifier)),
  );
  const unitPrice = optionPrice(option, sizeOf(dish, chosen.modifiers));
  return { ...chosen, modifiers: [...kept, { name, kind, unitPrice }] };
}

/** A typed modifier does what a tap on the same size or option would, unless it has its own price. */
export function withModifier(dish: Choices, chosen: Chosen, modifier: Modifier): Chosen {
  const size = sizeOf(dish, [modifier]);
  if (size) return withSize(dish, chosen, size);
  const option = optionNamedBy(dish, modifier);
  if (option && modifier.unitPrice === 0) return withOption(dish, chosen, option);
  const isReplaced = (other: Modifier): boolean =>
    dishKeyOf(other.name) === dishKeyOf(modifier.name) &&
    (option !== undefined || !isSame(other, modifier));
  return { ...chosen, modifiers: [...chosen.modifiers.filter((m) => !isReplaced(m)), modifier] };
}

/** Of several sizes none is assumed, because a wrong one would go unnoticed until the door. */
export function defaultsOf(dish: Choices, nowMs: number): Chosen {
  const [only, another] = dish.sizes;
  let chosen = withSize(dish, { unitPrice: 0, modifiers: [] }, another ? undefined : only);
  for (const option of dish.groups.flatMap(({ options }) => options)) {
    if (!option.isDefault) continue;
    chosen = isSoldOut(option, nowMs)
      ? withoutOption(chosen, option)
      : withOption(dish, chosen, option);
  }
  return chosen;
}

export function countIn(group: OptionGroup, chosen: Chosen): number {
  return group.options.filter((option) => isChosen(chosen, option)).length;
}

/** The first thing that keeps a dish from being added: its size, or a group with too few or too many. */
export function unmetIn(dish: Choices, chosen: Chosen): 'size' | OptionGroup | undefined {
  if (dish.sizes.length > 0 && !sizeOf(dish, chosen.modifiers)) return 'size';
  return dish.groups.find((group) => {
    const count = countIn(group, chosen);
    return count < group.min || count > (group.max ?? Infinity);
  });
}
