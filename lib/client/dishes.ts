import type { MenuDto, MenuItemDto } from '../api/menu';
import { withDistinctNames, type Choices } from '../domain/dish-choices';
import { dishFinder } from '../domain/dish-names';
import type { OptionGroup } from '../domain/menu';
import { foldText } from '../domain/search';

export type Dish = Omit<MenuItemDto, 'modifiers' | 'optionGroupIds' | 'sizes'> & Choices;

/** A dish's own modifiers, as a group without a name or limits. */
function ownGroups({ id, modifiers }: MenuItemDto): OptionGroup[] {
  const options = modifiers.map((modifier, index) => ({
    ...modifier,
    id: `${id}-${index}`,
    pricesBySize: {},
    isDefault: false,
    soldOutUntil: null,
  }));
  return options.length > 0 ? [{ id, name: '', min: 0, max: null, options }] : [];
}

/** The menu as the order screen offers it, with every price put through `convert`. */
export function dishesOf(
  { items, optionGroups }: MenuDto,
  convert: (amount: number) => number = (amount) => amount,
): Dish[] {
  const converted = (group: OptionGroup): OptionGroup => ({
    ...group,
    options: group.options.map((option) => ({
      ...option,
      unitPrice: convert(option.unitPrice),
      pricesBySize: Object.fromEntries(
        Object.entries(option.pricesBySize).map(([size, price]) => [size, convert(price)]),
      ),
    })),
  });
  const shared = new Map(optionGroups.map((group) => [group.id, converted(group)]));
  return items.map((item) => ({
    ...item,
    price: convert(item.price),
    sizes: item.sizes.map(({ name, price }) => ({ name, price: convert(price) })),
    groups: withDistinctNames(
      [
        ...item.optionGroupIds.flatMap((id) => shared.get(id) ?? []),
        ...ownGroups(item).map(converted),
      ],
      item.sizes,
    ),
  }));
}

export function hasChoices({ sizes, groups }: Choices): boolean {
  return sizes.length > 0 || groups.length > 0;
}

/** Each typed word must start a word of the dish: "cl bu" finds the classic burger. */
function matchesOf(dishes: Dish[], typed: string): Dish[] {
  const query = foldText(typed);
  const named = dishFinder(dishes)(typed);
  const isWhole = ({ name, sku }: Dish): boolean =>
    [name, sku ?? ''].some((text) => foldText(text) === query);
  const isMatch = ({ name, sku }: Dish): boolean => {
    const words = ` ${foldText(`${name} ${sku ?? ''}`)}`;
    return query !== '' && query.split(' ').every((word) => words.includes(` ${word}`));
  };
  const others = dishes
    .filter((dish) => dish !== named && isMatch(dish))
    .sort((a, b) => Number(isWhole(b)) - Number(isWhole(a)));
  return named ? [named, ...others] : others;
}

export interface DishSearch {
  matches: Dish[];
  /** What was typed, without the quantity. */
  name: string;
  quantity: number;
}

/** "2 fries" is two of the fries, unless the menu has something like "4 cheeses". */
export function searchDishes(dishes: Dish[], typed: string): DishSearch {
  const matches = matchesOf(dishes, typed);
  const [, quantity, name] = /^\s*([1-9]\d{0,2})\s*[x×]?\s+(\S.*)/i.exec(typed) ?? [];
  return matches.length > 0 || !name
    ? { matches, name: typed.trim(), quantity: 1 }
    : { matches: matchesOf(dishes, name), name: name.trim(), quantity: Number(quantity) };
}
