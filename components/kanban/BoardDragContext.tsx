import {
  DndContext,
  type DragEndEvent,
  type DragMoveEvent,
  type DragStartEvent,
} from '@dnd-kit/core';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { useOrders, useOrderStore } from '@/contexts/OrdersContext';
import { focusCard } from '../order/card-focus';
import { useOrderCommands } from '../order/order-commands';
import { statusLabel } from '../order/order-labels';
import { clearSelection, withSelection } from '../order/selection';
import { announce } from '../ui/Announcer';
import { dragAccessibility } from '../ui/drag-announcements';
import { useDragSensors } from '../ui/drag-sensors';
import { CardOverlay } from './drag/CardOverlay';
import { columnCollisions, dropTarget } from './drag/collisions';
import { aimAt, NO_DRAG, useDrag, type ActiveDrag } from './drag/drag-state';
import { useKeyboardDrag } from './drag/keyboard-drag';
import { reorder } from './drag/reorder';

/** Edges about a finger wide. The default, a fifth of a column, would scroll cards being aimed at. */
const AUTO_SCROLL = {
  threshold: { x: 0.06, y: 0.09 },
  interval: 16,
  acceleration: 18,
  layoutShiftCompensation: false,
};

function endDrag(): ActiveDrag | null {
  const { active } = useDrag.getState();
  useDrag.setState(NO_DRAG);
  if (active) focusCard(active.id, active.isByKeyboard);
  return active;
}

/**
 * `useOrders()` renders this on every change to an order. The cards are spared only while
 * `sensors` keeps its identity, since dnd-kit derives each card's listeners from it.
 */
export function BoardDragContext({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const { updateOrderStatus } = useOrders();
  const store = useOrderStore();
  const commands = useOrderCommands();
  const sensors = useDragSensors(useKeyboardDrag());
  useEffect(() => () => useDrag.setState(NO_DRAG), []);

  function onDragStart({ active, activatorEvent }: DragStartEvent): void {
    const order = store.state.getState().orders.get(String(active.id));
    if (!order) return;
    const { id, status: from, displayNumber: number } = order;
    const isByKeyboard = activatorEvent instanceof KeyboardEvent;
    useDrag.setState({ active: { id, ids: withSelection(id), from, isByKeyboard }, target: null });
    announce(t('board.drag.lifted', { number, status: statusLabel(t, from) }));
  }

  function followPointer({ over, collisions }: DragMoveEvent): void {
    const { active } = useDrag.getState();
    if (active && !active.isByKeyboard) aimAt(dropTarget(over, collisions));
  }

  function onDragEnd({ over, collisions }: DragEndEvent): void {
    const target = dropTarget(over, collisions);
    const drag = endDrag();
    if (!drag || !target) return announce(t('board.drag.putBack'));
    if (target.status === drag.from) return reorder({ store, commands, t }, drag, target);

    const to = target.status;
    const { orders } = store.state.getState();
    // Selected cards that are there already are left out. The card in hand never is, so that the
    // person is told if a colleague has moved it there first.
    const ids = drag.ids.filter((id) => id === drag.id || orders.get(id)?.status !== to);
    commands.attempt({ ids, to }, () => updateOrderStatus(ids, to));
    if (drag.ids.length > 1) clearSelection();
  }

  function onDragCancel(): void {
    endDrag();
    announce(t('board.drag.putBack'));
  }

  return (
    <DndContext
      id="board"
      sensors={sensors}
      collisionDetection={columnCollisions}
      autoScroll={AUTO_SCROLL}
      accessibility={{ ...dragAccessibility(t('board.drag.instructions')), restoreFocus: false }}
      onDragStart={onDragStart}
      onDragMove={followPointer}
      onDragOver={followPointer}
      onDragEnd={onDragEnd}
      onDragCancel={onDragCancel}
    >
      {children}
      <CardOverlay />
    </DndContext>
  );
}
