import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { OrderStore } from '@/lib/client/order-store';
import { openOrder } from '@/lib/client/url-state';
import { isFinished, ORDER_STATUSES } from '@/lib/domain/order-status';
import { focusCard, focusedOrderId } from '../order/card-focus';
import { useOrderCommands } from '../order/order-commands';
import { useShortcuts } from '../ui/use-shortcuts';
import { useDrag } from './drag/drag-state';

import { clearSelection, selectedIds, toggleSelected } from '../order/selection';
import { shownIn } from './shown-orders';

/** The card that an arrow key leads to. Empty columns are passed over. */
function neighbour(store: OrderStore, across: number, down: number): OrderListDto | undefined {
  const columns = ORDER_STATUSES.filter((status) => !isFinished(status))
    .map((status) => shownIn(store, status))
    .filter((cards) => cards.length > 0);
  const focusedId = focusedOrderId();
  const x = columns.findIndex((cards) => cards.some(({ id }) => id === focusedId));
  if (x < 0) return columns.at(across < 0 ? -1 : 0)?.[0];
  const y = columns[x]?.findIndex(({ id }) => id === focusedId) ?? 0;
  const cards = columns[x + across] ?? [];
  return cards[across === 0 ? y + down : Math.min(y, cards.length - 1)];
}

export function BoardShortcuts(): ReactNode {
  const store = useOrderStore();
  const commands = useOrderCommands();
  const isDragging = useDrag(({ active }) => active !== null);

  const go = (across: number, down: number) => (): void => {
    const card = neighbour(store, across, down);
    if (card) focusCard(card.id, true);
  };
  const onFocused = (act: (id: string) => void) => (): void => {
    const id = focusedOrderId();
    if (id) act(id);
  };

  function advance(): void {
    const ids = selectedIds();
    commands.advance(ids.length > 0 ? ids : [focusedOrderId() ?? '']);
    clearSelection();
  }

  useShortcuts(
    isDragging
      ? {}
      : {
          ArrowLeft: go(-1, 0),
          ArrowRight: go(1, 0),
          ArrowUp: go(0, -1),
          ArrowDown: go(0, 1),
          a: advance,
          o: onFocused(openOrder),
          x: onFocused(toggleSelected),
          Escape: clearSelection,
        },
  );
  return null;
}
