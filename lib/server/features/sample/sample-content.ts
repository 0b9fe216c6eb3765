import type { Language } from '@/lib/domain/languages';

export type Words = Record<Language, string>;

export const words = (en: string, es: string): Words => ({ en, es });

export const PICKUP_SCREEN = words('Pick-up counter', 'Mostrador de recogida');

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
