import type { Move } from '@/lib/api/order-input';
import { nextStatus } from '@/lib/domain/moves';
import type { App, Change, Scope } from '../../platform/context';
import type { Location, Order } from '../../platform/db/client';
import type { Outcome } from '../../platform/refusal';
import { systemScope } from '../../platform/write/scope';
import { applyMove } from '../orders/move-order';
import type { Random } from './random';
import { CANCEL_REASONS, PARTNER_COURIER, RIDERS, STAFF_NAME } from './sample-content';
import { languageOf } from './sample-order';

export function sampleScope(app: App, location: Location): Scope {
  return systemScope(app, location, STAFF_NAME[languageOf(location)]);
}

async function pickCarrier(
  { tx, location }: Change,
  random: Random,
): Promise<Pick<Move, 'riderId' | 'courierName'>> {
  const riders = await tx.rider.findMany({
    where: { locationId: location.id, isOnShift: true, name: { in: RIDERS } },
    orderBy: { name: 'asc' },
  });
  return riders.length > 0 ? { riderId: random.pick(riders).id } : { courierName: PARTNER_COURIER };
}

export async function takeNextStep(change: Change, order: Order, random: Random): Outcome<Order> {
  const to = nextStatus(order, change.actor.role);
  if (!to) return order;
  const carrier = to === 'PICKED_UP' && !order.riderId ? await pickCarrier(change, random) : {};
  return applyMove(change, order, { from: order.status, to, ...carrier });
}

export function cancelSampleOrder(change: Change, order: Order, random: Random): Outcome<Order> {
  const reason = random.pick(CANCEL_REASONS)[languageOf(change.location)];
  return applyMove(change, order, { from: order.status, to: 'CANCELLED', reason });
}
