import type { NewOrder } from '@/lib/api/order-input';
import { travelMinutesFor } from '@/lib/domain/promise';
import type { Reading } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { menuMatcher, type MenuMatcher } from '../menu/match-lines';
import { blankContent, withChanges, type Content } from './order-content';
import { forecastFor, isFromThePast, usualPromise } from './order-timing';
import type { Forecast } from '../planning/forecast-order';

/** What a new order says, with its stations and times. One without a promise is timed from `from`. */
export async function newContent(
  reading: Reading,
  input: NewOrder,
  from = new Date(input.placedAt ?? reading.now),
  matcher?: MenuMatcher,
): Outcome<{ content: Content & { travelMinutes: number }; forecast?: Forecast }> {
  const given = withChanges(blankContent(from.toISOString()), input);
  if (isRefusal(given)) return given;

  const { items, prepMinutes } = (matcher ?? (await menuMatcher(reading)))(given.items);
  const order = {
    ...given,
    items,
    prepMinutes: input.prepMinutes ?? prepMinutes,
    travelMinutes: travelMinutesFor(reading.location, given),
  };
  if (input.promisedAt) return { content: order };
  const forecast = isFromThePast(reading, from) ? undefined : await forecastFor(reading, order);
  return {
    content: { ...order, promisedAt: await usualPromise(reading, from, order, forecast) },
    forecast,
  };
}
