import { addDays, businessDayOf, fromWallClock, weekHourOf } from '@/lib/domain/business-day';
import type { Step } from '@/lib/domain/moves';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { timingsOf } from '@/lib/domain/stages';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Change } from '../../platform/context';
import type { Location, Prisma, Rider } from '../../platform/db/client';
import { newId, newToken } from '../../platform/ids';
import { isRefusal } from '../../platform/refusal';
import { blankContent, columnsOf, withChanges } from '../orders/order-content';
import { searchColumnsOf } from '../orders/search-columns';
import type { Random } from './random';
import { CANCEL_REASONS, STAFF_NAME } from './sample-content';
import { languageOf, sampleOrder } from './sample-order';

const PAST_DAYS = 28;
/** Monday first. */
const ORDERS_BY_WEEKDAY = [14, 16, 18, 22, 36, 42, 28];
const HOURS = [12, 12, 13, 13, 13, 14, 15, 18, 19, 19, 19, 20, 20, 20, 20, 21, 21, 22];
/** The least and most minutes before each status. Busy evenings stretch the wait for a rider. */
const MINUTES_BEFORE = {
  CONFIRMED: [0.3, 2],
  PREPARING: [1, 7],
  READY: [8, 16],
  PICKED_UP: [1, 5],
  DELIVERED: [6, 14],
};

function pastSteps(placedAt: Date, isDelivery: boolean, isBusy: boolean, random: Random): Step[] {
  let ms = +placedAt;
  const later = ORDER_STATUSES.flatMap((status) => {
    if (status === 'RECEIVED' || status === 'CANCELLED' || (status === 'PICKED_UP' && !isDelivery))
      return [];
    const [least = 0, most = 0] = MINUTES_BEFORE[status];
    const stretch =
      status === 'PICKED_UP' && isBusy ? 3 : status === 'DELIVERED' && !isDelivery ? 0.3 : 1;
    ms += (least + random.next() * (most - least)) * stretch * MINUTE_MS;
    return { status, at: new Date(ms).toISOString() };
  });
  const steps: Step[] = [{ status: 'RECEIVED', at: placedAt.toISOString() }, ...later];
  return random.chance(0.04)
    ? [...steps.slice(0, 2), { status: 'CANCELLED', at: steps[2]?.at ?? '' }]
    : steps;
}

/** A finished order as a row. Weeks of them through the use cases would ring on every open screen. */
export function pastOrder(
  location: Location,
  placedAt: Date,
  number: number,
  riders: Pick<Rider, 'id' | 'name'>[],
  random: Random,
): Prisma.OrderCreateManyInput & { steps: Step[] } {
  const input = sampleOrder(location, random);
  const isDelivery = input.type === 'DELIVERY';
  const promisedAt = new Date(+placedAt + (isDelivery ? 38 : 26) * MINUTE_MS);
  const content = withChanges(blankContent(promisedAt.toISOString()), {
    ...input,
    prepMinutes: location.prepMinutes,
  });
  if (isRefusal(content)) throw new Error(content.detail);

  const weekHour = weekHourOf(placedAt, location);
  const steps = pastSteps(placedAt, isDelivery, weekHour >= 4 * 24 && weekHour % 24 >= 19, random);
  const { status = 'DELIVERED', at = '' } = steps.at(-1) ?? {};
  const rider = isDelivery && status === 'DELIVERED' ? random.pick(riders) : undefined;
  const labels = { displayNumber: String(number), externalId: null };
  const travelMinutes = isDelivery ? location.travelMinutes : 0;
  return {
    ...columnsOf(content),
    ...labels,
    ...timingsOf({ type: content.type, steps, promisedAt, travelMinutes, releasedAt: null }),
    ...{
      id: newId(),
      locationId: location.id,
      seq: 0,
      version: steps.length,
      source: 'sample',
      createdBy: 'system',
      trackingToken: newToken(),
    },
    ...{
      status,
      steps,
      placedAt,
      weekHour,
      travelMinutes,
      removedItems: [],
      currency: location.currency,
    },
    businessDay: businessDayOf(placedAt, location),
    finishedAt: new Date(at),
    cashSettledAt: rider && content.payment.method === 'CASH' ? new Date(at) : null,
    riderId: rider?.id,
    riderName: rider?.name,
    cancelReason: status === 'CANCELLED' ? random.pick(CANCEL_REASONS)[languageOf(location)] : null,
    ...searchColumnsOf({ ...content, ...labels }, location),
  };
}

/** Four weeks of service, so that the sample's reports have something to say. */
export async function addPastWeeks(
  { tx, location, now }: Change,
  riders: Rider[],
  random: Random,
): Promise<void> {
  const actor = STAFF_NAME[languageOf(location)];
  for (let daysAgo = PAST_DAYS; daysAgo > 0; daysAgo--) {
    const day = addDays(businessDayOf(now, location), -daysAgo);
    const count =
      (ORDERS_BY_WEEKDAY[(new Date(day).getUTCDay() + 6) % 7] ?? 0) + random.between(-4, 4);
    const times = Array.from(
      { length: count },
      () =>
        +fromWallClock(`${day}T${random.pick(HOURS)}:${random.between(0, 59)}`, location.timeZone),
    ).sort((a, b) => a - b);
    const orders = times.map((ms, index) =>
      pastOrder(location, new Date(ms), index + 1, riders, random),
    );
    await tx.order.createMany({ data: orders });
    await tx.historyEntry.createMany({
      data: orders.flatMap(({ id: orderId, steps, cancelReason }) =>
        steps.map(({ status: to, at }, index) => ({
          orderId,
          actor,
          at,
          to,
          version: index + 1,
          type: index === 0 ? 'created' : 'moved',
          from: steps[index - 1]?.status,
          reason: to === 'CANCELLED' ? cancelReason : null,
        })),
      ),
    });
  }
}
