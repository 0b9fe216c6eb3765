import type { KeyboardCoordinateGetter } from '@dnd-kit/core';
import { useTranslations } from 'next-intl';
import { useCallback } from 'react';
import { flushSync } from 'react-dom';
import { useOrderStore } from '@/contexts/OrdersContext';
import { useLook } from '@/contexts/ScreenContext';
import type { OrderStore } from '@/lib/client/order-store';
import { judgeMove } from '@/lib/client/update-order-status';
import { statusLabel, type Translate } from '../../order/order-labels';
import { announce } from '../../ui/Announcer';
import { columnsFor, type OrderColumn } from '../order-columns';
import { shownIn } from '../shown-orders';
import { aimAt, useDrag, type ActiveDrag, type DropTarget } from './drag-state';

/** Keeps the overlay clear of the landing line. */
const OFFSET_PX = 12;

function afterArrow(
  key: string,
  store: OrderStore,
  columns: readonly OrderColumn[],
  drag: ActiveDrag,
  target: DropTarget,
): DropTarget {
  const { status, overId = drag.id } = target;
  const step = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const index = columns.findIndex((column) => column.status === status);
    return { status: columns[index + step]?.status ?? status };
  }
  if (status !== drag.from) return target;
  const ids = shownIn(store, status).map(({ id }) => id);
  return { status, overId: ids[ids.indexOf(overId) + step] ?? overId };
}

function describe(t: Translate, store: OrderStore, drag: ActiveDrag, target: DropTarget): string {
  const cards = shownIn(store, target.status);
  const position = cards.findIndex(({ id }) => id === (target.overId ?? drag.id)) + 1;
  const isLegal = judgeMove(store, drag.ids, target.status).allowed.length > 0;
  const kind = target.status === drag.from ? 'atPosition' : isLegal ? 'overLegal' : 'overIllegal';
  const status = statusLabel(t, target.status);
  return t(`board.drag.${kind}`, { status, position, count: cards.length });
}

/** Arrows go by columns and cards, not by pixels, so they reach cards that are not mounted. */
export function useKeyboardDrag(): KeyboardCoordinateGetter {
  const t = useTranslations();
  const store = useOrderStore();
  const panels = useLook()?.panels;

  return useCallback(
    (event, { context, currentCoordinates }) => {
      const { active, target } = useDrag.getState();
      if (!active || !event.key.startsWith('Arrow')) return undefined;
      event.preventDefault();
      const current = target ?? { status: active.from };
      const next = afterArrow(event.key, store, columnsFor(panels), active, current);
      announce(describe(t, store, active, next));
      // The overlay goes to the landing line, which must be drawn before it can be measured.
      flushSync(() => aimAt(next));

      const column = context.droppableContainers.get(next.status)?.node.current;
      if (!column) return undefined;
      column.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      const line = column.querySelector('[data-landing]')?.getBoundingClientRect();
      const liftedAt = context.active?.rect.current.initial?.top ?? currentCoordinates.y;
      return {
        x: column.getBoundingClientRect().left + OFFSET_PX,
        y: line ? line.top + OFFSET_PX : liftedAt,
      };
    },
    [t, store, panels],
  );
}
