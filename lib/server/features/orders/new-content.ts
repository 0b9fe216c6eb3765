import type { NewOrder } from '@/lib/api/order-input';
import { travelMinutesFor } from '@/lib/domain/promise';
import type { Reading } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { matchToMenu } from '../menu/match-lines';
import { blankContent, withChanges, type Content } from './order-content';
import { usualPromise } from './order-timing';

/** What a new order says, with its stations and times. One without a promise is timed from `from`. */
export async function newContent(
  reading: Reading,
  input: NewOrder,
  from = new Date(input.placedAt ?? reading.now),
): Outcome<Content & { travelMinutes: number }> {
  const given = withChanges(blankContent(from.toISOString()), input);
  if (isRefusal(given)) return given;

  const { items, prepMinutes } = await matchToMenu(reading, given.items);
  const minutes = {
    prepMinutes: input.prepMinutes ?? prepMinutes,
    travelMinutes: travelMinutesFor(reading.location, given),
  };
  const promisedAt = input.promisedAt ? given.promisedAt : usualPromise(reading, from, minutes);
  return { ...given, ...minutes, items, promisedAt };
}
