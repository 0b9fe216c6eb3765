import type { MenuItemDto } from '@/lib/api/menu';
import { dishFinder } from '@/lib/domain/dish-names';
import { foldText } from '@/lib/domain/search';

const MAX_MATCHES = 6;

/** Each typed word must start a word of the dish: "cl bu" finds the classic burger. */
function matchesOf(menu: MenuItemDto[], typed: string): MenuItemDto[] {
  const query = foldText(typed);
  const named = dishFinder(menu)(typed);
  const isWhole = ({ name, sku }: MenuItemDto): boolean =>
    [name, sku ?? ''].some((text) => foldText(text) === query);
  const others = menu
    .filter(
      (item) =>
        query &&
        item !== named &&
        query
          .split(' ')
          .every((word) => ` ${foldText(`${item.name} ${item.sku ?? ''}`)}`.includes(` ${word}`)),
    )
    .sort((a, b) => Number(isWhole(b)) - Number(isWhole(a)));
  return [...(named ? [named] : []), ...others].slice(0, MAX_MATCHES);
}

/** "2 fries" is two of the fries, unless the menu has something like "4 cheeses". */
export function readTyped(
  menu: MenuItemDto[],
  typed: string,
): { matches: MenuItemDto[]; quantity?: string } {
  const matches = matchesOf(menu, typed);
  const [, quantity, name] = /^\s*([1-9]\d*)\s*[x×]?\s+(.+)/i.exec(typed) ?? [];
  return matches.length > 0 || !name ? { matches } : { matches: matchesOf(menu, name), quantity };
}
