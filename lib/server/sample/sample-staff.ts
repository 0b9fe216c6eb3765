import { nextStatus } from '@/lib/domain/moves';
import type { App } from '../app';
import type { Location, Order } from '../db/client';
import { applyMove } from '../orders/move-order';
import type { Outcome } from '../refusal';
import type { Change } from '../write/change-location';
import { systemScope, type Scope } from '../write/scope';
import type { Random } from './random';
import { CANCEL_REASONS, COURIERS, STAFF_NAME } from './sample-content';
import { languageOf } from './sample-order';

export function sampleScope(app: App, location: Location): Scope {
  return systemScope(app, location, STAFF_NAME[languageOf(location)]);
}

export async function takeNextStep(change: Change, order: Order, random: Random): Outcome<Order> {
  const to = nextStatus(order, change.actor.role);
  if (!to) return order;
  return applyMove(change, order, { from: order.status, to, courierName: random.pick(COURIERS) });
}

export function cancelSampleOrder(change: Change, order: Order, random: Random): Outcome<Order> {
  const reason = random.pick(CANCEL_REASONS)[languageOf(change.location)];
  return applyMove(change, order, { from: order.status, to: 'CANCELLED', reason });
}
