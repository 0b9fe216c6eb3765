import type { NewOrder } from '@/lib/api/order-input';
import { pointOf, type Point } from '@/lib/domain/geo';
import { pickLanguage, type Language } from '@/lib/domain/languages';
import type { OrderType } from '@/lib/domain/order-kinds';
import { priceOrder } from '@/lib/domain/price-order';
import type { Location } from '../../platform/db/client';
import { seededRandom, type Random } from './random';
import * as content from './sample-content';
import { LARGE, MAINS, SIDES, type Dish } from './sample-menu';
import { offsetFrom, sampleZones } from './sample-terms';

/** 555-0100 to 555-0199 are kept for fiction. The first is the regular, who has an allergy. */
const PHONES = { regular: 100, last: 199 };
const ONE_ALLERGY_IN = 12;

export function languageOf(location: Location): Language {
  return pickLanguage([location.sampleLanguage ?? undefined]);
}

export function centreOf(location: Location): Point {
  return pointOf(location) ?? content.CENTRE[languageOf(location)];
}

function sampleLine(dish: Dish, language: Language, random: Random) {
  const size = dish.sizes.length > 0 ? random.pick(dish.sizes) : undefined;
  const options = dish.groups.flatMap(({ kind, isRequired, options }) =>
    (isRequired ? [random.pick(options)] : options.filter(() => random.chance(0.12))).map(
      ({ name, price, priceIfLarge = price }) => ({
        name: name[language],
        kind,
        unitPrice: size?.name === LARGE ? priceIfLarge : price,
      }),
    ),
  );
  return {
    name: dish.name[language],
    quantity: random.pick([1, 1, 1, 2, 2, 3]),
    unitPrice: (size ?? dish).price,
    modifiers: size
      ? [{ name: size.name[language], kind: 'CHOICE' as const, unitPrice: 0 }, ...options]
      : options,
  };
}

/** A phone number always brings the same name, door and allergy, as a real customer's would. */
function customerWith(number: number, location: Location) {
  const language = languageOf(location);
  const random = seededRandom(number);
  const index = number - PHONES.regular;
  const [street, house] = [random.pick(content.STREETS)[language], random.between(1, 90)];
  const allergy =
    index % ONE_ALLERGY_IN === 0
      ? content.ALLERGIES[(index / ONE_ALLERGY_IN) % content.ALLERGIES.length]
      : undefined;
  return {
    customer: {
      name: content.CUSTOMERS[index % content.CUSTOMERS.length],
      phone: `+1 202 555 0${number}`,
    },
    allergyNote: allergy?.[language] ?? null,
    address: {
      text: language === 'es' ? `${street}, ${house}` : `${house} ${street}`,
      instructions: random.chance(0.3) ? random.pick(content.DOOR_NOTES)[language] : null,
      ...offsetFrom(centreOf(location), random.next() * 2 - 1, random.next() * 2 - 1),
    },
  };
}

export function sampleOrder(
  location: Location,
  random: Random,
  type: OrderType = random.chance(0.8) ? 'DELIVERY' : 'COLLECTION',
  isRegular = random.chance(0.02),
): NewOrder {
  const language = languageOf(location);
  const restaurant = centreOf(location);
  const dishes = new Set([
    random.pick(MAINS),
    ...Array.from({ length: random.between(0, 2) }, () =>
      random.pick([...MAINS, ...SIDES, ...SIDES]),
    ),
  ]);
  const items = [...dishes].map((dish) => sampleLine(dish, language, random));
  const number = isRegular ? PHONES.regular : random.between(PHONES.regular + 1, PHONES.last);
  const { address, ...person } = customerWith(number, location);
  const tip = random.chance(0.15) ? random.pick([100, 200, 300]) : 0;
  const { charges, total } = priceOrder(
    { type, address, items, tip, charges: [] },
    {
      restaurant,
      zones: sampleZones(restaurant, language),
      tax: { percent: 0, isIncluded: true },
      labels: { fee: content.DELIVERY_CHARGE[language], tax: '' },
    },
  );
  return {
    ...person,
    source: 'sample',
    type,
    partnerName: type === 'DINE_IN' ? null : random.pick(content.PARTNERS)[language],
    table: type === 'DINE_IN' ? String(random.between(1, 12)) : null,
    address: type === 'DELIVERY' ? address : null,
    notes: random.chance(0.15) ? random.pick(content.NOTES)[language] : null,
    items,
    charges,
    tip,
    payment: random.chance(0.3)
      ? { method: 'CASH', tendered: Math.ceil(total / 1000) * 1000 }
      : { method: 'PREPAID' },
  };
}
