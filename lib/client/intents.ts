import type { OrderListDto } from '@/lib/api/order';
import type { OrderMove, Placement, Rescheduling, Undo } from '@/lib/api/order-input';
import type { RunPlan } from '@/lib/api/riders';
import { advanced, steppedBack } from '@/lib/domain/moves';
import type { Priority } from '@/lib/domain/order-kinds';
import { isFinished } from '@/lib/domain/order-status';
import {
  isRecall,
  sighted,
  stepsAfterTick,
  ticked,
  type Sighting,
  type Tick,
} from '@/lib/domain/ticks';
import { api } from './api';
import { requestTo, type ApiRequest } from './api-request';
import { NO_FAILURE } from '../domain/failed-delivery';

/** Something that a person asked for. Stored on the device, so each shape must stay readable. */
export type Intent =
  | { kind: 'move'; moves: OrderMove[] }
  /** `stepAt` names the step that was seen, until `UndoTargets` has turned it into a version. */
  | ({ kind: 'undo'; orderId: string; stepAt?: string } & Undo)
  | { kind: 'priority'; orderId: string; priority: Priority }
  | { kind: 'place'; orderId: string; placement: Placement }
  | { kind: 'acknowledge'; orderId: string; version: number }
  | ({ kind: 'run'; riderName: string | null } & RunPlan)
  | { kind: 'tick'; orderId: string; tick: Tick }
  | { kind: 'see'; orderId: string; sighting: Sighting }
  | ({ kind: 'schedule'; orderId: string } & Rescheduling)
  /** A form, sent as it is. Its effect shows once the server has answered. */
  | { kind: 'form'; orderId?: string; request: ApiRequest };

export function orderIdsOf(intent: Intent): string[] {
  if (intent.kind === 'move') return intent.moves.map(({ orderId }) => orderId);
  if (intent.kind === 'run') return intent.stops.map(({ orderId }) => orderId);
  return intent.orderId ? [intent.orderId] : [];
}

export function requestFor(intent: Intent, slug: string): ApiRequest {
  switch (intent.kind) {
    case 'move': {
      const [move, ...others] = intent.moves;
      return move && others.length === 0
        ? requestTo(api.orders.move, { slug, id: move.orderId, body: move })
        : requestTo(api.orders.moveMany, { slug, body: { moves: intent.moves } });
    }
    case 'undo': {
      const { orderId: id, from, version } = intent;
      return requestTo(api.orders.undo, { slug, id, body: { from, version } });
    }
    case 'priority': {
      const { orderId: id, priority } = intent;
      return requestTo(api.orders.setPriority, { slug, id, body: { priority } });
    }
    case 'place':
      return requestTo(api.orders.place, { slug, id: intent.orderId, body: intent.placement });
    case 'acknowledge': {
      const { orderId: id, version } = intent;
      return requestTo(api.orders.acknowledge, { slug, id, body: { version } });
    }
    case 'run':
      return requestTo(api.riders.planRun, { slug, body: intent });
    case 'tick':
      return requestTo(api.kitchen.tick, { slug, id: intent.orderId, body: intent.tick });
    case 'see':
      return requestTo(api.kitchen.see, { slug, id: intent.orderId, body: intent.sighting });
    case 'schedule':
      return requestTo(api.kitchen.reschedule, { slug, id: intent.orderId, body: intent });
    case 'form':
      return intent.request;
  }
}

function withKitchenSteps(order: OrderListDto, at: string, isDone?: boolean): OrderListDto {
  const steps = stepsAfterTick(order, isDone);
  return steps.reduce((moved, to) => ({ ...moved, ...advanced(moved, to, at) }), order);
}

function afterTick(before: OrderListDto, tick: Tick, at: string): OrderListDto {
  const order = { ...before, ...ticked(before, tick, at) };
  if (isRecall(before, tick)) return { ...order, ...steppedBack(order) };
  return withKitchenSteps(order, at, tick.isDone);
}

/**
 * What the server is expected to make of an order. An intent that no longer fits changes nothing,
 * which also covers the moment when its event has come and its reply has not.
 */
export function replay(order: OrderListDto, intent: Intent, atMs: number): OrderListDto {
  switch (intent.kind) {
    case 'move': {
      const move = intent.moves.find(({ orderId }) => orderId === order.id);
      if (move?.from !== order.status) return order;
      const progress = advanced(order, move.to, new Date(atMs).toISOString());
      return {
        ...order,
        ...progress,
        ...NO_FAILURE,
        courierName: move.courierName ?? order.courierName,
        riderId: move.riderId ?? order.riderId,
      };
    }
    case 'undo':
      return intent.from === order.status ? { ...order, ...steppedBack(order) } : order;
    case 'priority':
      return { ...order, priority: intent.priority, rank: null };
    case 'place':
      return intent.placement.status === order.status ? { ...order, ...intent.placement } : order;
    case 'acknowledge':
      return order.version <= intent.version ? { ...order, alert: null } : order;
    case 'run': {
      const { riderId, riderName, stops } = intent;
      const index = stops.findIndex(({ orderId }) => orderId === order.id);
      const fits =
        [stops[index]?.fromRiderId, riderId].includes(order.riderId) && !isFinished(order.status);
      return fits
        ? { ...order, riderId, riderName, stopNumber: riderId ? index + 1 : null }
        : order;
    }
    case 'tick':
      return afterTick(order, intent.tick, new Date(atMs).toISOString());
    case 'see':
      return withKitchenSteps(
        { ...order, ...sighted(order, intent.sighting) },
        new Date(atMs).toISOString(),
      );
    case 'schedule':
      return intent.from.promisedAt === order.promisedAt ? { ...order, ...intent.to } : order;
    case 'form':
      return order;
  }
}
