import { dishKeyOf } from './dish-names';
import type { Size } from './menu';
import type { ModifierKind } from './order-kinds';

/** The index of the first name that an earlier one has, but for case and spacing, or -1. */
export function firstRepeat(names: readonly string[]): number {
  const keys = names.map(dishKeyOf);
  return keys.findIndex((key, index) => keys.indexOf(key) < index);
}

export function cheapestOf(sizes: readonly Size[]): number | undefined {
  return sizes.length > 0 ? Math.min(...sizes.map(({ price }) => price)) : undefined;
}

/** One of several, such as a crust, is a choice. Any number, such as toppings, are additions. */
export function usualKind(max: number | null): ModifierKind {
  return max === 1 ? 'CHOICE' : 'ADD';
}

export type GroupFault = 'min_above_max' | 'min_above_options' | 'too_many_defaults';

/** Why no order could satisfy a group, or why its defaults would not. */
export function groupFault(group: {
  min: number;
  max: number | null;
  options: readonly { isDefault?: boolean }[];
}): GroupFault | undefined {
  const { min, options } = group;
  const max = group.max ?? Infinity;
  if (min > max) return 'min_above_max';
  if (min > options.length) return 'min_above_options';
  if (options.filter(({ isDefault }) => isDefault).length > max) return 'too_many_defaults';
}

export interface RenamedSize {
  name: string;
  /** The latest first. */
  formerNames?: readonly string[];
}

/**
 * An option's prices by size, after one dish has renamed its sizes. A name that other dishes use
 * with this option keeps the price that it has, or has not, since theirs must not change.
 */
export function followRenames(
  prices: readonly Size[],
  sizes: readonly RenamedSize[],
  namesOnOtherDishes: readonly string[],
): { name: string; price: number }[] {
  const shared = new Set(namesOnOtherDishes.map(dishKeyOf));
  const before = new Map(prices.map((entry) => [dishKeyOf(entry.name), entry]));
  const moves = sizes.flatMap(({ name, formerNames = [] }) => {
    const from = formerNames.map(dishKeyOf).find((key) => before.has(key));
    return from && !shared.has(dishKeyOf(name)) ? { from, name } : [];
  });
  const after = new Map(before);
  for (const { from } of moves) if (!shared.has(from)) after.delete(from);
  for (const { from, name } of moves) {
    after.set(dishKeyOf(name), { name, price: before.get(from)?.price ?? 0 });
  }
  return [...after.values()];
}
