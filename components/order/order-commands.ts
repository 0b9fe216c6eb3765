import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { Formats } from '@/lib/client/formats';
import type { OrderStore } from '@/lib/client/order-store';
import { undoOf } from '@/lib/client/undo-targets';
import {
  hasCarrier,
  judgeMove,
  updateOrderStatus,
  type MoveDetails,
  type Verdict,
} from '@/lib/client/update-order-status';
import { nextStatus, UNDO_OFFER_MS } from '@/lib/domain/moves';
import { ORDER_STATUSES, type OrderStatus } from '@/lib/domain/order-status';
import { isAheadOfKitchen } from '@/lib/domain/tickets';
import { announce } from '../ui/Announcer';
import { useFormats } from '../ui/use-formats';
import { focusCard } from './card-focus';
import { explainBlocked } from './explanations';
import { statusLabel, type Translate } from './order-labels';
import { showPrompt } from './prompts';
import { isTurnedAway } from '@/lib/domain/failed-delivery';

/** One toast serves the latest action, so that a run of moves never covers the board. */
export const UNDO_TOAST = 'undo';
const MAX_UNDOS = 20;
const undoStacks = new WeakMap<OrderStore, (() => void)[]>();

interface MoveRequest {
  ids: readonly string[];
  to: OrderStatus;
  details?: MoveDetails;
}

interface Moved {
  /** As it was before. */
  order: OrderListDto;
  to: OrderStatus;
}

/** What a person can do to orders, with its feedback. A drag, a tap and a key all come here. */
export class OrderCommands {
  constructor(
    private readonly store: OrderStore,
    private readonly t: Translate,
    private readonly formats: Formats,
  ) {}

  /**
   * Runs `update` unless the person must first be asked about the kitchen, a carrier or a failed delivery, in which
   * case the dialog makes the move. Explains what the rules refused, and offers to undo the rest.
   */
  attempt(request: MoveRequest, update: () => Verdict): void {
    this.report(this.send(request, update));
  }

  move(ids: readonly string[], to: OrderStatus, details?: MoveDetails): void {
    this.attempt({ ids, to, details }, () => updateOrderStatus(this.store, ids, to, details));
  }

  /** A move by a person who has been told what the kitchen has not finished. */
  moveAnyway(ids: readonly string[], to: OrderStatus, details?: MoveDetails): void {
    this.report(
      this.sendAnyway({ ids, to, details }, () => updateOrderStatus(this.store, ids, to, details)),
    );
  }

  /** The ids of those orders that this move would take past an uncooked dish or an unseen allergy. */
  aheadOfKitchen(ids: readonly string[], to: OrderStatus): string[] {
    const { allowed } = judgeMove(this.store, ids, to);
    return allowed.filter((order) => isAheadOfKitchen(order, to)).map(({ id }) => id);
  }

  /** Takes each order to its own next status. */
  advance(ids: readonly string[]): void {
    const { orders, role } = this.store.state.getState();
    const chosen = ids.flatMap((id) => orders.get(id) ?? []);
    const goingTo = (to: OrderStatus | null): OrderListDto[] =>
      chosen.filter((order) => nextStatus(order, role) === to);
    this.report(
      ORDER_STATUSES.flatMap((to) => {
        const going = goingTo(to).map(({ id }) => id);
        return this.send({ ids: going, to }, () => updateOrderStatus(this.store, going, to));
      }),
    );
    const stuck = goingTo(null).map(({ displayNumber }) => displayNumber);
    if (stuck.length === 0) return;
    toast.error(
      this.t('order.noNextStep', { count: stuck.length, numbers: this.formats.list(stuck) }),
    );
  }

  undo(orders: readonly OrderListDto[]): void {
    for (const order of orders) this.store.submit(undoOf(order));
    const [first] = orders;
    if (!first) return;
    const numbers = this.formats.list(orders.map(({ displayNumber }) => displayNumber));
    announce(this.t('order.undone', { count: orders.length, numbers }));
    focusCard(first.id);
  }

  undoLast(): void {
    const undo = undoStacks.get(this.store)?.at(-1);
    if (undo) undo();
    else toast(this.t('order.nothingToUndo'));
  }

  /** Says what was done, and keeps the way back for the toast's button and the undo key. */
  offerUndo(text: string, undo: () => void): void {
    const stack = undoStacks.get(this.store) ?? [];
    undoStacks.set(this.store, stack);
    const undoOnce = (): void => {
      if (stack.includes(undoOnce)) stack.splice(stack.indexOf(undoOnce), 1);
      toast.dismiss(UNDO_TOAST);
      undo();
    };
    const action = { label: this.t('order.undo'), onClick: undoOnce };
    toast(text, { id: UNDO_TOAST, action, duration: UNDO_OFFER_MS });
    if (stack.push(undoOnce) > MAX_UNDOS) stack.shift();
  }

  private send(request: MoveRequest, update: () => Verdict): Moved[] {
    const { ids, to, details } = request;
    const { allowed } = judgeMove(this.store, ids, to);
    const turnedAway = to === 'DELIVERED' && allowed.find(isTurnedAway);
    if (turnedAway) {
      // Swept along with the rest of its run, it would count as sold, with cash that nobody took.
      const others = allowed.filter((order) => !isTurnedAway(order)).map(({ id }) => id);
      showPrompt({ kind: 'failedDelivery', orderId: turnedAway.id });
      return this.sendAnyway({ ids: others, to }, () => updateOrderStatus(this.store, others, to));
    }
    if (this.aheadOfKitchen(ids, to).length === 0) return this.sendAnyway(request, update);
    showPrompt({ kind: 'unfinished', orderIds: [...ids], to, details });
    return [];
  }

  private sendAnyway({ ids, to, details }: MoveRequest, update: () => Verdict): Moved[] {
    const { store } = this;
    if (to === 'PICKED_UP' && !details && !judgeMove(store, ids, to).allowed.every(hasCarrier)) {
      showPrompt({ kind: 'carrier', orderIds: [...ids] });
      return [];
    }
    const { allowed, blocked } = update();
    if (blocked.length > 0) toast.error(explainBlocked(this.t, this.formats, blocked, to));
    return allowed.map((order) => ({ order, to }));
  }

  private report(moved: Moved[]): void {
    const { t } = this;
    if (!moved[0]) return;
    const { order, to } = moved[0];
    const text =
      moved.length === 1
        ? t('order.moved', {
            number: order.displayNumber,
            from: statusLabel(t, order.status),
            to: statusLabel(t, to, order.type),
          })
        : t(moved.every((move) => move.to === to) ? 'order.movedMany' : 'order.advancedMany', {
            count: moved.length,
            to: statusLabel(t, to),
          });
    const { orders } = this.store.state.getState();
    const asMoved = moved.flatMap((move) => orders.get(move.order.id) ?? []);
    this.offerUndo(text, () => this.undo(asMoved));
    focusCard(order.id);
  }
}

export function useOrderCommands(): OrderCommands {
  const store = useOrderStore();
  const t = useTranslations();
  const formats = useFormats();
  return useMemo(() => new OrderCommands(store, t, formats), [store, t, formats]);
}
