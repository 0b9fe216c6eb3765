import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { pickLanguage, type Language } from '@/lib/domain/languages';
import type { OrderType } from '@/lib/domain/order-kinds';
import type { Location } from '../../platform/db/client';
import type { Random } from './random';
import * as content from './sample-content';

const SPREAD_DEGREES = 0.014;

export function languageOf(location: Location): Language {
  return pickLanguage([location.sampleLanguage ?? undefined]);
}

function sampleLine(dish: content.Dish, language: Language, random: Random): LineInput {
  return {
    name: dish.name[language],
    quantity: random.pick([1, 1, 1, 2, 2, 3]),
    unitPrice: dish.price,
    modifiers: dish.options
      .filter(() => random.chance(0.3))
      .map(({ name, kind, price }) => ({ name: name[language], kind, unitPrice: price })),
  };
}

function sampleAddress(location: Location, random: Random): NewOrder['address'] {
  const language = languageOf(location);
  const [street, number] = [random.pick(content.STREETS)[language], random.between(1, 90)];
  const near = (degrees: number | null): number =>
    Number(((degrees ?? 0) + (random.next() * 2 - 1) * SPREAD_DEGREES).toFixed(5));
  return {
    text: language === 'es' ? `${street}, ${number}` : `${number} ${street}`,
    instructions: random.chance(0.3) ? random.pick(content.DOOR_NOTES)[language] : null,
    lat: near(location.lat),
    lng: near(location.lng),
  };
}

export function sampleOrder(
  location: Location,
  random: Random,
  type: OrderType = random.chance(0.8) ? 'DELIVERY' : 'COLLECTION',
): NewOrder {
  const language = languageOf(location);
  const dishes = new Set([
    random.pick(content.MAINS),
    ...Array.from({ length: random.between(0, 2) }, () =>
      random.pick([...content.MAINS, ...content.SIDES, ...content.SIDES]),
    ),
  ]);
  const isDelivery = type === 'DELIVERY';
  const items = [...dishes].map((dish) => sampleLine(dish, language, random));
  const roughTotal = items.reduce(
    (sum, line) => sum + line.quantity * ((line.unitPrice ?? 0) + 250),
    250,
  );
  const tendered = Math.ceil(roughTotal / 1000) * 1000;
  return {
    source: 'sample',
    type,
    partnerName: type === 'DINE_IN' ? null : random.pick(content.PARTNERS)[language],
    table: type === 'DINE_IN' ? String(random.between(1, 12)) : null,
    // 555-0100 to 555-0199 are kept for fiction.
    customer: {
      name: random.pick(content.CUSTOMERS),
      phone: `+1 202 555 0${random.between(100, 199)}`,
    },
    address: isDelivery ? sampleAddress(location, random) : null,
    notes: random.chance(0.15) ? random.pick(content.NOTES)[language] : null,
    allergyNote: random.chance(0.12) ? random.pick(content.ALLERGIES)[language] : null,
    items,
    charges: isDelivery ? [{ label: content.DELIVERY_CHARGE[language], amount: 250 }] : [],
    payment: random.chance(0.3) ? { method: 'CASH', tendered } : { method: 'PREPAID' },
  };
}
