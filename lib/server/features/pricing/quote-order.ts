import type { NewOrder } from '@/lib/api/order-input';
import type { Quote } from '@/lib/api/quote';
import { pointOf } from '@/lib/domain/geo';
import { formatMoney } from '@/lib/domain/money';
import { isOpenAt } from '@/lib/domain/opening-hours';
import { priceOrder } from '@/lib/domain/price-order';
import type { Scope } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { toLocationDto } from '../locations/location-view';
import { newContent } from '../orders/new-content';
import { listZones } from './zones';
import { usualPromise } from '../orders/order-timing';

/** What the order screen would make of this order. It takes no lock and stores nothing. */
export async function quoteOrder(scope: Scope, input: NewOrder): Outcome<Quote> {
  const { app, location } = scope;
  const reading = { ...scope, tx: app.db, now: app.now() };
  const made = await newContent(reading, input);
  if (isRefusal(made)) return made;
  const { content: order } = made;

  const currency = input.currency ?? location.currency;
  const { zone, warnings, ...price } = priceOrder(order, {
    restaurant: pointOf(location),
    zones: await listZones(scope, currency),
    tax: { percent: location.taxPercent, isIncluded: location.isTaxIncluded },
    labels: { fee: 'Delivery', tax: 'Tax' },
  });
  const messages = {
    outside_zones: 'The address is outside every delivery zone.',
    zone_unknown:
      'The zone cannot be told, because the address or the restaurant has no lat and lng.',
    below_minimum: `The minimum order in ${zone?.name} is ${formatMoney(zone?.minimum ?? 0, currency, 'en')}.`,
    outside_hours: 'The promised time is outside the opening hours.',
    too_soon: 'The promised time is sooner than the order is likely to take.',
  };
  const isOpen = isOpenAt(Date.parse(order.promisedAt), toLocationDto(location));
  const isTooSoon =
    !!input.promisedAt && order.promisedAt < (await usualPromise(reading, reading.now, order));
  const codes: (keyof typeof messages)[] = [...warnings];
  if (!isOpen) codes.push('outside_hours');
  if (isTooSoon) codes.push('too_soon');
  return {
    ...price,
    promisedAt: order.promisedAt,
    zoneId: zone?.id ?? null,
    warnings: codes.map((code) => ({ code, message: messages[code] })),
  };
}
