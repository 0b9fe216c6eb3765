export interface Category<Dish> {
  /** Null holds the dishes that have no category. */
  name: string | null;
  dishes: Dish[];
}

/** A category stands where its first dish does. */
export function categoriesOf<Dish extends { category: string | null }>(
  dishes: readonly Dish[],
): Category<Dish>[] {
  const categories = new Map<string | null, Category<Dish>>();
  for (const dish of dishes) {
    const category = categories.get(dish.category) ?? { name: dish.category, dishes: [] };
    category.dishes.push(dish);
    categories.set(dish.category, category);
  }
  return [...categories.values()];
}

/** Ids that name no dish are passed over. A dish that is not named goes last in its category. */
export function arrange<Dish extends { id: string; category: string | null }>(
  dishes: readonly Dish[],
  ids: readonly string[],
): Dish[] {
  const places = new Map(ids.map((id, index) => [id, index]));
  const placeOf = ({ id }: Dish): number => places.get(id) ?? ids.length;
  const sorted = [...dishes].sort((a, b) => placeOf(a) - placeOf(b));
  return categoriesOf(sorted).flatMap((category) => category.dishes);
}
