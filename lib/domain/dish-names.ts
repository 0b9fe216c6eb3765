import { foldText } from './search';

/** Two names are one dish if they differ only in case and spacing. "Bún bò" is not "Bún bơ". */
export function dishKeyOf(name: string): string {
  return name.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();
}

/**
 * Finds dishes by name. Accents and punctuation are ignored only when no name matches exactly, and
 * then only if that leaves a single dish.
 */
export function dishFinder<Dish extends { name: string }>(
  dishes: readonly Dish[],
): (name: string) => Dish | undefined {
  const exact = new Map(dishes.map((dish) => [dishKeyOf(dish.name), dish]));
  let foldedNames: string[] | undefined;
  return (name) => {
    const found = exact.get(dishKeyOf(name));
    const folded = foldText(name);
    if (found || !folded) return found;
    foldedNames ??= dishes.map((dish) => foldText(dish.name));
    const [only, another] = dishes.filter((_, index) => foldedNames?.[index] === folded);
    return another ? undefined : only;
  };
}
