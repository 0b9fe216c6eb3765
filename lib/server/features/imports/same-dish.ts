import type { NewMenuItem, NewOptionGroup } from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { cheapestOf, usualKind } from '@/lib/domain/menu-rules';

export const priceOf = ({ price = 0, sizes = [] }: NewMenuItem): number =>
  cheapestOf(sizes) ?? price;

function detailsOf(dish: NewMenuItem): string[] {
  const { sku, category, station, prepMinutes, modifiers = [], sizes = [], optionGroupIds } = dish;
  const options = modifiers.map(({ kind, name, unitPrice }) => `${kind} ${name} ${unitPrice}`);
  const prices = sizes.map(({ name, price }) => `${name} ${price}`);
  return [sku, category, station, prepMinutes, options, prices, optionGroupIds].map((detail) =>
    dishKeyOf(String(detail ?? '')),
  );
}

/** Whether a known dish says all that the file does. */
export function isSameDish(known: NewMenuItem, given: NewMenuItem): boolean {
  const details = detailsOf(known);
  return (
    priceOf(known) === priceOf(given) &&
    detailsOf(given).every((text, index) => !text || text === details[index])
  );
}

function contentOf({ min = 0, max = null, options }: NewOptionGroup): string {
  const choices = options.map(
    ({ name, kind = usualKind(max), unitPrice = 0, isDefault = false, pricesBySize = {} }) => {
      const prices = Object.entries(pricesBySize).map(
        ([size, price]) => `${dishKeyOf(size)} ${price}`,
      );
      return [dishKeyOf(name), kind, unitPrice, isDefault, prices.sort()];
    },
  );
  return JSON.stringify([min, max, choices]);
}

export function isSameGroup(known: NewOptionGroup, given: NewOptionGroup): boolean {
  return contentOf(known) === contentOf(given);
}
