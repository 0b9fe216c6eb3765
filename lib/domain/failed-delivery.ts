/** What was decided about a delivery that failed. `BACK` follows `COMING_BACK`, and is READY again. */
export const REDELIVERIES = ['TRYING_AGAIN', 'COMING_BACK', 'BACK'] as const;

interface Attempted {
  deliveryProblem: string | null;
  redelivery: string | null;
}

/** Any move ends a failed delivery, and an undo of that move puts it back. */
export const NO_FAILURE = { deliveryProblem: null, redelivery: null };

export function hasFailure({ deliveryProblem, redelivery }: Attempted): boolean {
  return deliveryProblem !== null || redelivery !== null;
}

export function isUndecided({ deliveryProblem }: Pick<Attempted, 'deliveryProblem'>): boolean {
  return deliveryProblem !== null;
}

/** A rider has it, but is not taking it to its door. */
export function isTurnedAway(order: Attempted): boolean {
  return isUndecided(order) || order.redelivery === 'COMING_BACK';
}

/** It came back, and nobody has yet given it a new time or a rider. */
export function isAwaitingNewTime(order: {
  redelivery: string | null;
  riderId: string | null;
  isPostponed: boolean;
}): boolean {
  return order.redelivery === 'BACK' && !order.riderId && !order.isPostponed;
}
