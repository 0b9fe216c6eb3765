import { DndContext, useSensor, useSensors, type DragStartEvent } from '@dnd-kit/core';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { useLook } from '@/contexts/ScreenContext';
import { judgeMove } from '@/lib/client/update-order-status';
import { useOrderCommands } from '../../order/order-commands';
import { statusLabel } from '../../order/order-labels';
import { announce } from '../../ui/Announcer';
import { SILENT } from '../../ui/drag-announcements';
import { MOUSE_OPTIONS, TOUCH_OPTIONS } from '../../ui/drag-sensors';
import { withSelection } from '../../order/selection';
import { columnsFor } from '../order-columns';
import { shownIn } from '../shown-orders';
import { CardOverlay } from './CardOverlay';
import { NO_DRAG, useDrag } from './drag-state';
import { drop } from './drop';
import { BoardKeyboardSensor, keyboardOptions } from './keyboard-drag';
import { BoardMouseSensor, BoardTouchSensor } from './pointer-sensors';

// The sensors find the target and scroll the edges: see pointer-sensors.ts.
const NO_AUTO_SCROLL = { enabled: false, layoutShiftCompensation: false };
const noCollisions = (): [] => [];

/** Tells screen readers where a keyboard drag is. */
function useTargetAnnouncements(): void {
  const t = useTranslations();
  const store = useOrderStore();
  useEffect(
    () =>
      useDrag.subscribe(({ active, target }) => {
        if (!active?.isByKeyboard || !target) return;
        const cards = shownIn(store, target.status);
        const position = cards.findIndex(({ id }) => id === (target.overId ?? active.id)) + 1;
        const isLegal = judgeMove(store, active.ids, target.status).allowed.length > 0;
        const kind =
          target.status === active.from ? 'atPosition' : isLegal ? 'overLegal' : 'overIllegal';
        announce(
          t(`board.drag.${kind}`, {
            status: statusLabel(t, target.status),
            position,
            count: cards.length,
          }),
        );
      }),
    [store, t],
  );
}

export function BoardDragContext({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const commands = useOrderCommands();
  const panels = useLook()?.panels;
  const sensors = useSensors(
    useSensor(BoardMouseSensor, MOUSE_OPTIONS),
    useSensor(BoardTouchSensor, TOUCH_OPTIONS),
    useSensor(
      BoardKeyboardSensor,
      useMemo(() => keyboardOptions(store, columnsFor(panels)), [store, panels]),
    ),
  );
  useTargetAnnouncements();
  useEffect(() => () => useDrag.setState(NO_DRAG), []);

  function lift({ active, activatorEvent }: DragStartEvent): void {
    const order = store.state.getState().orders.get(String(active.id));
    if (!order) return;
    const { id, status: from, displayNumber: number } = order;
    const isByKeyboard = activatorEvent instanceof KeyboardEvent;
    useDrag.setState({ active: { id, ids: withSelection(id), from, isByKeyboard }, target: null });
    announce(t('board.drag.lifted', { number, status: statusLabel(t, from) }));
  }

  function release(isDropped: boolean): void {
    const { active, target } = useDrag.getState();
    useDrag.setState(NO_DRAG);
    if (active) drop({ store, commands, t }, active, isDropped ? target : null);
  }

  return (
    <DndContext
      id="board"
      sensors={sensors}
      autoScroll={NO_AUTO_SCROLL}
      collisionDetection={noCollisions}
      accessibility={{
        announcements: SILENT,
        restoreFocus: false,
        screenReaderInstructions: { draggable: t('board.drag.instructions') },
      }}
      onDragStart={lift}
      onDragEnd={() => release(true)}
      onDragCancel={() => release(false)}
    >
      {children}
      <CardOverlay />
    </DndContext>
  );
}
