import type { Language } from '@/lib/domain/languages';
import type { ModifierKind } from '@/lib/domain/order-kinds';

export type Words = Record<Language, string>;

const words = (en: string, es: string): Words => ({ en, es });

interface Option {
  name: Words;
  kind: ModifierKind;
  price: number;
}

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
export const PICKUP_SCREEN = words('Pick-up counter', 'Mostrador de recogida');

export interface Dish {
  station: Station;
  name: Words;
  price: number;
  options: Option[];
}

const add = (en: string, es: string, price: number): Option => ({
  name: words(en, es),
  kind: 'ADD',
  price,
});
const no = (en: string, es: string): Option => ({ name: words(en, es), kind: 'REMOVE', price: 0 });
const choice = (en: string, es: string): Option => ({
  name: words(en, es),
  kind: 'CHOICE',
  price: 0,
});
const dish = (
  station: Station,
  en: string,
  es: string,
  price: number,
  ...options: Option[]
): Dish => ({
  name: words(en, es),
  station,
  price,
  options,
});

export const MAINS = [
  dish(
    'grill',
    'Classic burger',
    'Hamburguesa clásica',
    950,
    no('onion', 'cebolla'),
    add('cheese', 'queso', 100),
  ),
  dish(
    'grill',
    'Chicken burger',
    'Hamburguesa de pollo',
    990,
    no('mayo', 'mayonesa'),
    add('bacon', 'beicon', 150),
  ),
  dish('oven', 'Margherita', 'Pizza margarita', 1050, add('olives', 'aceitunas', 100)),
  dish('oven', 'Diavola', 'Pizza diávola', 1250, choice('thin crust', 'masa fina')),
  dish('fryer', 'Falafel wrap', 'Wrap de falafel', 850, no('tahini', 'tahini')),
  dish(
    'cold',
    'Caesar salad',
    'Ensalada César',
    900,
    no('anchovies', 'anchoas'),
    add('chicken', 'pollo', 250),
  ),
];

export const SIDES = [
  dish('fryer', 'Fries', 'Patatas fritas', 350, choice('large', 'grandes')),
  dish('fryer', 'Chicken wings', 'Alitas de pollo', 690, choice('hot', 'picantes')),
  dish('fryer', 'Onion rings', 'Aros de cebolla', 420),
  dish('cold', 'Lemonade', 'Limonada', 290),
  dish('cold', 'Cheesecake', 'Tarta de queso', 520),
];

export const CUSTOMERS = [
  ...['Amara Okafor', 'José Peña', 'Mei Lin', 'Tom Fletcher', 'Lucía Ibáñez', 'Omar Haddad'],
  ...['Priya Nair', 'Noah Berg', 'Inés Duarte', 'Sam Whitaker', 'Chloé Martin', 'Kenji Sato'],
  ...['Rosa Molina', 'Dev Kapoor', 'Hanna Novak', 'Iván Soler', 'Grace Adeyemi', 'Leo Marchetti'],
];

export const STREETS = [
  words('Orchard Lane', 'Calle del Olivo'),
  words('Mill Road', 'Calle del Molino'),
  words('Harbour Street', 'Avenida del Puerto'),
  words('Linden Avenue', 'Paseo de los Tilos'),
  words('Station Square', 'Plaza de la Estación'),
];

export const DOOR_NOTES = [
  words('Ring twice', 'Llamar dos veces'),
  words('Third floor, no lift', 'Tercero, sin ascensor'),
  words('Leave at reception', 'Dejar en recepción'),
];
export const NOTES = [
  words('No cutlery', 'Sin cubiertos'),
  words('Extra napkins', 'Más servilletas'),
];
export const ALLERGIES = [
  words('Peanuts', 'Cacahuetes'),
  words('Gluten', 'Gluten'),
  words('Sesame', 'Sésamo'),
];
export const CANCEL_REASONS = [
  words('The customer cancelled', 'El cliente ha cancelado'),
  words('Sold out', 'Producto agotado'),
];

export const PARTNERS = [
  words('Web shop', 'Tienda web'),
  words('Phone', 'Teléfono'),
  words('QuickBite', 'QuickBite'),
];
export const RIDERS = ['Marco', 'Aisha', 'Dani'];
export const PARTNER_COURIER = 'Kim';
export const DELIVERY_CHARGE = words('Delivery', 'Envío');
export const RESTAURANT_NAME = words('Sample restaurant', 'Restaurante de ejemplo');
export const STAFF_NAME = words('Sample staff', 'Personal de ejemplo');

/** Where the sample stands when the real restaurant has not been placed on the map. */
export const CENTRE: Record<Language, { lat: number; lng: number }> = {
  en: { lat: 51.4545, lng: -2.5879 },
  es: { lat: 40.4237, lng: -3.7012 },
};
