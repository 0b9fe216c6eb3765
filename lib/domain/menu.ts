import { dishKeyOf } from './dish-names';
import type { Modifier } from './modifiers';
import type { ModifierKind } from './order-kinds';

export interface Size {
  name: string;
  /** The whole price of the dish in this size. */
  price: number;
}

export interface Option {
  id: string;
  name: string;
  kind: ModifierKind;
  unitPrice: number;
  /** By the size's name. A size that is not here costs `unitPrice`. */
  pricesBySize: Record<string, number>;
  isDefault: boolean;
  soldOutUntil: string | null;
}

export interface OptionGroup {
  id: string;
  name: string;
  min: number;
  /** Null is no limit. */
  max: number | null;
  options: Option[];
}

export function isSoldOut({ soldOutUntil }: Pick<Option, 'soldOutUntil'>, nowMs: number): boolean {
  return soldOutUntil !== null && Date.parse(soldOutUntil) > nowMs;
}

export function optionPrice(option: Option, size: Pick<Size, 'name'> | undefined): number {
  const key = size && dishKeyOf(size.name);
  const priced = Object.entries(option.pricesBySize).find(([name]) => dishKeyOf(name) === key);
  return priced ? priced[1] : option.unitPrice;
}

/** Whether a line's modifier is this size. Shops put a label first, as in "Size: Large". */
export function namesSize({ name, kind }: Pick<Modifier, 'name' | 'kind'>, size: Size): boolean {
  const readings = [name, name.slice(name.indexOf(':') + 1)];
  return kind === 'CHOICE' && readings.map(dishKeyOf).includes(dishKeyOf(size.name));
}

/** The size in which a line orders a dish: the first of its modifiers that names one. */
export function sizeOf(
  { sizes }: { sizes: readonly Size[] },
  modifiers: readonly Pick<Modifier, 'name' | 'kind'>[],
): Size | undefined {
  return modifiers.flatMap((modifier) => sizes.filter((size) => namesSize(modifier, size)))[0];
}
