import type { Step } from './moves';
import type { OrderType } from './order-kinds';
import type { OrderStatus } from './order-status';
import { SECOND_MS } from './time';

export const STAGES = ['confirm', 'start', 'cook', 'rider', 'road'] as const;
export type Stage = (typeof STAGES)[number];

const ENDS: Record<Stage, [from: OrderStatus, to: OrderStatus]> = {
  confirm: ['RECEIVED', 'CONFIRMED'],
  start: ['CONFIRMED', 'PREPARING'],
  cook: ['PREPARING', 'READY'],
  rider: ['READY', 'PICKED_UP'],
  road: ['PICKED_UP', 'DELIVERED'],
};

export type Timings = Record<`${Stage}Seconds`, number | null> & {
  isOnTime: boolean | null;
  readyErrorSeconds: number | null;
};

interface Journey {
  type: OrderType;
  /** Undone steps are not among them. */
  steps: readonly Step[];
  promisedAt: Date;
  travelMinutes: number;
  /** When a scheduled order reached the cooks. Until then it was not waiting for them. */
  releasedAt: Date | null;
  expectedReadyAt?: Date | null;
  hadFailedDelivery?: boolean;
}

/** A stage is timed only if someone saw both of its ends. */
export function timingsOf({
  type,
  steps,
  promisedAt,
  travelMinutes,
  releasedAt,
  expectedReadyAt,
  hadFailedDelivery,
}: Journey): Timings {
  const seenMs = (status: OrderStatus): number =>
    Date.parse(steps.find((step) => step.status === status && !step.isImplied)?.at ?? '');

  function seconds(stage: Stage): number | null {
    const [from, to] = ENDS[stage];
    const fromMs = Math.max(seenMs(from), stage === 'start' ? Number(releasedAt) : 0);
    const ms = seenMs(to) - fromMs;
    return Number.isNaN(ms) ? null : Math.max(0, Math.round(ms / SECOND_MS));
  }

  // Without travel of ours, the promise was for the hand-over to a partner's courier.
  const handedOverMs = (travelMinutes === 0 && seenMs('PICKED_UP')) || seenMs('DELIVERED');
  // A collection is promised to be ready. A customer who comes late says nothing about that.
  const keptMs =
    type === 'COLLECTION'
      ? seenMs('READY') || (handedOverMs <= +promisedAt ? handedOverMs : NaN)
      : handedOverMs;
  const isKnown = steps.at(-1)?.status === 'DELIVERED' && !Number.isNaN(keptMs);
  // An order that was put off until later says nothing of the estimate that it was given.
  const errorMs = expectedReadyAt && !releasedAt ? seenMs('READY') - +expectedReadyAt : NaN;
  return {
    readyErrorSeconds: Number.isNaN(errorMs) ? null : Math.round(errorMs / SECOND_MS),
    confirmSeconds: seconds('confirm'),
    startSeconds: seconds('start'),
    cookSeconds: seconds('cook'),
    // The wait for a door that did not open is neither a shortage of riders nor a slow road.
    riderSeconds: hadFailedDelivery ? null : seconds('rider'),
    roadSeconds: hadFailedDelivery ? null : seconds('road'),
    isOnTime: isKnown ? keptMs <= +promisedAt : null,
  };
}
