import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { Formats } from '@/lib/client/formats';
import type { OrderStore } from '@/lib/client/order-store';
import {
  hasCarrier,
  judgeMove,
  updateOrderStatus,
  type MoveDetails,
} from '@/lib/client/update-order-status';
import { nextStatus, UNDO_OFFER_MS } from '@/lib/domain/moves';
import { ORDER_STATUSES, type OrderStatus } from '@/lib/domain/order-status';
import { announce } from '../ui/Announcer';
import { useFormats } from '../ui/use-formats';
import { focusCard } from './card-focus';
import { explainBlocked } from './explanations';
import { statusLabel, type Translate } from './order-labels';
import { showPrompt } from './prompts';

/** One toast serves the latest action, so that a run of moves never covers the board. */
export const UNDO_TOAST = 'undo';
const MAX_UNDOS = 20;
const undoStacks = new WeakMap<OrderStore, (() => void)[]>();

/** What a person can do to orders, with its feedback. A drag, a tap and a key all come here. */
export class OrderCommands {
  constructor(
    private readonly store: OrderStore,
    private readonly t: Translate,
    private readonly formats: Formats,
  ) {}

  move(ids: readonly string[], to: OrderStatus, details?: MoveDetails): void {
    const { t, store } = this;
    if (to === 'PICKED_UP' && !details && !judgeMove(store, ids, to).allowed.every(hasCarrier)) {
      return showPrompt({ kind: 'carrier', orderIds: [...ids] });
    }
    const { allowed, blocked } = updateOrderStatus(store, ids, to, details);
    if (blocked.length > 0) toast.error(explainBlocked(t, this.formats, blocked, to));
    const [first] = allowed;
    if (!first) return;

    const text =
      allowed.length === 1
        ? t('order.moved', {
            number: first.displayNumber,
            from: statusLabel(t, first.status),
            to: statusLabel(t, to, first.type),
          })
        : t('order.movedMany', { count: allowed.length, to: statusLabel(t, to) });
    this.offerUndo(text, () => this.undo(allowed.map((order) => ({ ...order, status: to }))));
    focusCard(first.id);
  }

  /** Takes each order to its own next status. */
  advance(ids: readonly string[]): void {
    const { orders, role } = this.store.state.getState();
    const chosen = ids.flatMap((id) => orders.get(id) ?? []);
    const goingTo = (to: OrderStatus | null): OrderListDto[] =>
      chosen.filter((order) => nextStatus(order, role) === to);
    for (const to of ORDER_STATUSES) {
      const group = goingTo(to).map(({ id }) => id);
      if (group.length > 0) this.move(group, to);
    }
    const stuck = goingTo(null).map(({ displayNumber }) => displayNumber);
    if (stuck.length === 0) return;
    toast.error(
      this.t('order.noNextStep', { count: stuck.length, numbers: this.formats.list(stuck) }),
    );
  }

  undo(orders: readonly OrderListDto[]): void {
    for (const { id, status } of orders)
      this.store.submit({ kind: 'undo', orderId: id, from: status });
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
}

export function useOrderCommands(): OrderCommands {
  const store = useOrderStore();
  const t = useTranslations();
  const formats = useFormats();
  return useMemo(() => new OrderCommands(store, t, formats), [store, t, formats]);
}
