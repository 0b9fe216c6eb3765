import type { OrderListDto } from '@/lib/api/order';
import type { Intent } from './intents';

const MAX_REMEMBERED = 1000;

/** Takes back the step that this state of an order shows, and no later one to the same status. */
export function undoOf({ id, status, version, steps }: OrderListDto): Intent {
  return { kind: 'undo', orderId: id, from: status, version, stepAt: steps.at(-1)?.at };
}

/**
 * Finds the version to send with an undo. A person can undo a move that the server has yet to
 * answer, and whose version is not known. So an undo names its step by the time that was shown,
 * and is given a version when its turn comes.
 */
export class UndoTargets {
  /** The server's time for each step that this screen showed with a time of its own. */
  private readonly serverTimes = new Map<string, string | undefined>();

  /** `orders` are those that an action taken at `atMs` changed. */
  learn(atMs: number, orders: OrderListDto[]): void {
    const shownAt = new Date(atMs).toISOString();
    for (const { id, steps } of orders) this.serverTimes.set(id + shownAt, steps.at(-1)?.at);
    for (const key of [...this.serverTimes.keys()].slice(0, -MAX_REMEMBERED))
      this.serverTimes.delete(key);
  }

  /** If its step is no longer the latest, an undo keeps the old version, and the server refuses it. */
  aim(intent: Intent, confirmed: ReadonlyMap<string, OrderListDto>): Intent {
    if (intent.kind !== 'undo' || !intent.stepAt) return intent;
    const { stepAt, ...undo } = intent;
    const order = confirmed.get(undo.orderId);
    const at = this.serverTimes.get(undo.orderId + stepAt) ?? stepAt;
    return order?.steps.at(-1)?.at === at ? { ...undo, version: order.version } : undo;
  }
}
