import type { ModifierKind } from '@/lib/domain/order-kinds';
import { words, type Words } from './sample-content';

export const STATIONS = {
  grill: words('Grill', 'Plancha'),
  oven: words('Oven', 'Horno'),
  fryer: words('Fryer', 'Freidora'),
  cold: words('Cold', 'Fríos'),
};
type Station = keyof typeof STATIONS;
export const PREP_MINUTES: Record<Station, number> = { grill: 14, oven: 16, fryer: 12, cold: 10 };
export const CATEGORIES = {
  mains: words('Mains', 'Principales'),
  sides: words('Sides and extras', 'Complementos'),
};

export const LARGE = words('Large', 'Grande');
const [SMALL, MEDIUM] = [words('Small', 'Pequeña'), words('Medium', 'Mediana')];

export interface Group {
  name: Words;
  kind: ModifierKind;
  /** Exactly one must be chosen, and the first is the default. */
  isRequired?: boolean;
  options: { name: Words; price: number; priceIfLarge?: number }[];
}

export interface Dish {
  station: Station;
  name: Words;
  /** Of the cheapest size, if it has sizes. */
  price: number;
  sizes: { name: Words; price: number }[];
  groups: Group[];
}

function option(
  en: string,
  es: string,
  price = 0,
  priceIfLarge?: number,
): Group['options'][number] {
  return { name: words(en, es), price, priceIfLarge };
}

const CRUST: Group = {
  name: words('Crust', 'Masa'),
  kind: 'CHOICE',
  isRequired: true,
  options: [
    option('classic crust', 'masa clásica'),
    option('thin crust', 'masa fina'),
    option('stuffed crust', 'borde relleno', 200, 300),
  ],
};
const TOPPINGS: Group = {
  name: words('Toppings', 'Ingredientes'),
  kind: 'ADD',
  options: [
    option('olives', 'aceitunas', 100, 150),
    option('mushrooms', 'champiñones', 100, 150),
    option('peppers', 'pimientos', 100, 150),
    option('ham', 'jamón', 150, 200),
    option('mozzarella', 'mozzarella', 150, 200),
  ],
};
const EXTRAS: Group = {
  name: words('Extras', 'Extras'),
  kind: 'ADD',
  options: [
    option('cheese', 'queso', 100),
    option('bacon', 'beicon', 150),
    option('avocado', 'aguacate', 150),
  ],
};
const LEAVE_OUT: Group = {
  name: words('Leave out', 'Quitar'),
  kind: 'REMOVE',
  options: [option('onion', 'cebolla'), option('tomato', 'tomate'), option('mayo', 'mayonesa')],
};
const SAUCE: Group = {
  name: words('Sauce', 'Salsa'),
  kind: 'CHOICE',
  isRequired: true,
  options: [option('barbecue', 'barbacoa'), option('hot', 'picante')],
};
export const GROUPS = [CRUST, TOPPINGS, EXTRAS, LEAVE_OUT, SAUCE];

function dish(station: Station, name: Words, price: number, ...groups: Group[]): Dish {
  return { station, name, price, sizes: [], groups };
}

/** Each size costs `step` more than the one before. */
function inSizes(plain: Dish, names: Words[], step: number): Dish {
  return {
    ...plain,
    sizes: names.map((name, index) => ({ name, price: plain.price + index * step })),
  };
}

function pizza(name: Words, price: number): Dish {
  return inSizes(dish('oven', name, price, CRUST, TOPPINGS), [SMALL, MEDIUM, LARGE], 250);
}

export const MAINS = [
  dish('grill', words('Classic burger', 'Hamburguesa clásica'), 950, EXTRAS, LEAVE_OUT),
  dish('grill', words('Chicken burger', 'Hamburguesa de pollo'), 990, EXTRAS, LEAVE_OUT),
  pizza(words('Margherita', 'Pizza margarita'), 800),
  pizza(words('Diavola', 'Pizza diávola'), 1000),
  dish('fryer', words('Falafel wrap', 'Wrap de falafel'), 850, LEAVE_OUT),
  dish('cold', words('Caesar salad', 'Ensalada César'), 900, EXTRAS),
];

export const ONION_RINGS = dish('fryer', words('Onion rings', 'Aros de cebolla'), 420);
export const SIDES = [
  inSizes(dish('fryer', words('Fries', 'Patatas fritas'), 350), [SMALL, LARGE], 120),
  dish('fryer', words('Chicken wings', 'Alitas de pollo'), 690, SAUCE),
  ONION_RINGS,
  dish('cold', words('Lemonade', 'Limonada'), 290),
  dish('cold', words('Cheesecake', 'Tarta de queso'), 520),
];
