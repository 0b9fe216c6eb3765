import type { Point } from './geo';
import type { OrderType } from './order-kinds';
import { subtotalOf, totalOf, withRates, type Bill, type Charge } from './order-total';
import { zoneFor, type Door, type Zone } from './zones';

export interface Tax {
  percent: number;
  isIncluded: boolean;
}

/** What a location charges, and its words for it. */
export interface Terms {
  restaurant: Point | null;
  zones: readonly Zone[];
  tax: Tax;
  labels: { fee: string; tax: string };
}

export interface Unpriced extends Pick<Bill, 'items' | 'tip'> {
  type: OrderType;
  address: Door;
  /** A fee or a tax among them stands, in place of the location's. */
  charges: readonly Charge[];
  /** A zone that a person picked, in place of the one that covers the address. */
  zoneId?: string;
}

export type PriceWarning = 'outside_zones' | 'zone_unknown' | 'below_minimum';

export interface Price {
  zone: Zone | null;
  deliveryFee: number;
  charges: Charge[];
  includedTaxPercent: number | null;
  total: number;
  warnings: PriceWarning[];
}

function placeOf(order: Unpriced, { zones, restaurant }: Terms): ReturnType<typeof zoneFor> | null {
  if (order.type !== 'DELIVERY' || zones.length === 0) return null;
  return zones.find(({ id }) => id === order.zoneId) ?? zoneFor(zones, order.address, restaurant);
}

/** The one pricing of an order, for the order screen and for a quote. It warns, and never refuses. */
export function priceOrder(order: Unpriced, terms: Terms): Price {
  const { items, tip } = order;
  const { tax, labels } = terms;
  const place = placeOf(order, terms);
  const zone = typeof place === 'string' ? null : place;

  const all = [...order.charges];
  const has = (kind: Charge['kind']): boolean => all.some((charge) => charge.kind === kind);
  if (zone && zone.fee > 0 && !has('fee')) {
    all.push({ label: labels.fee, amount: zone.fee, kind: 'fee' });
  }
  const isTaxed = tax.percent > 0 && !has('tax');
  if (isTaxed && !tax.isIncluded) {
    all.push({ label: labels.tax, amount: 0, kind: 'tax', percent: tax.percent });
  }
  const charges = withRates(items, all);

  const checks: [PriceWarning, boolean][] = [
    ['outside_zones', place === 'outside'],
    ['zone_unknown', place === 'unknown'],
    ['below_minimum', zone !== null && subtotalOf(items) < zone.minimum],
  ];
  return {
    zone,
    deliveryFee: charges.reduce((fee, { kind, amount }) => fee + (kind === 'fee' ? amount : 0), 0),
    charges,
    includedTaxPercent: isTaxed && tax.isIncluded ? tax.percent : null,
    total: totalOf({ items, charges, tip }),
    warnings: checks.filter(([, isSo]) => isSo).map(([warning]) => warning),
  };
}
