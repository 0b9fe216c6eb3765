import type { Point } from '@/lib/domain/geo';
import type { Language } from '@/lib/domain/languages';
import type { Opening } from '@/lib/domain/opening-hours';
import type { Zone } from '@/lib/domain/zones';
import { words } from './sample-content';

/** How far from the restaurant the sample's customers live, north, south, east or west. */
const SPREAD_DEGREES = 0.014;

/** North and east of the restaurant, in spreads. It takes in every customer. */
const TOWN = [
  [1.2, -1.3],
  [1.6, 0.2],
  [1.1, 1.5],
  [-0.2, 1.9],
  [-1.3, 1.2],
  [-1.5, -0.4],
  [-1.1, -1.6],
] as const;
const NAMES = { near: words('Nearby', 'Cerca'), town: words('Rest of town', 'Resto de la ciudad') };

/** Keeps a point on the globe, for a restaurant beside a pole or the date line. */
export function offsetFrom({ lat, lng }: Point, north: number, east: number): Point {
  const moved = (degrees: number, spreads: number, limit: number): number =>
    Number(Math.max(-limit, Math.min(limit, degrees + spreads * SPREAD_DEGREES)).toFixed(5));
  return { lat: moved(lat, north, 90), lng: moved(lng, east, 180) };
}

export function sampleZones(restaurant: Point, language: Language): Zone[] {
  const blank = { radiusKm: null, polygon: null, postcodes: null };
  const polygon = TOWN.map(([north, east]) => offsetFrom(restaurant, north, east));
  return [
    { ...blank, id: 'near', name: NAMES.near[language], fee: 150, minimum: 800, radiusKm: 0.8 },
    { ...blank, id: 'town', name: NAMES.town[language], fee: 300, minimum: 1200, polygon },
  ];
}

const FRIDAY_AND_SATURDAY = [4, 5];

export const OPENING_HOURS = [0, 1, 2, 3, 4, 5, 6].flatMap((weekday) => [
  { weekday, opens: '11:30', closes: '16:30' },
  { weekday, opens: '18:00', closes: FRIDAY_AND_SATURDAY.includes(weekday) ? '01:00' : '23:30' },
]) satisfies Opening[];
