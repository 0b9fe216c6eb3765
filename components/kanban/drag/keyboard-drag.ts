import type { KeyboardSensorOptions } from '@dnd-kit/core';
import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import type { OrderStore } from '@/lib/client/order-store';
import { isOnGrip } from '../../ui/drag-sensors';
import { InterruptibleKeyboardSensor } from '../../ui/keyboard-sensor';
import type { OrderColumn } from '../order-columns';
import { shownIn } from '../shown-orders';
import { aimAt, useDrag } from './drag-state';
import { grabOverlay } from './overlay-position';

const OFFSET_PX = 12;

/** Space lifts the focused card. On its grip, Enter does too. */
export class BoardKeyboardSensor extends InterruptibleKeyboardSensor {
  static override activators = [
    {
      eventName: 'onKeyDown' as const,
      handler(event: ReactKeyboardEvent): boolean {
        const lifts = isOnGrip(event)
          ? event.key === ' ' || event.key === 'Enter'
          : event.key === ' ' && event.target === event.currentTarget;
        if (lifts) event.preventDefault();
        return lifts;
      },
    },
  ];
}

function showOverlayAtTarget(): void {
  const { target } = useDrag.getState();
  const column = document.querySelector(`[data-status=${target?.status}]`);
  const overlay = grabOverlay();
  if (!column || !overlay) return;
  column.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { left, top } = (column.querySelector('[data-landing]') ?? column).getBoundingClientRect();
  const y = column.querySelector('[data-landing]') ? top + OFFSET_PX : overlay.origin.y;
  overlay.shift({ x: left + OFFSET_PX - overlay.origin.x, y: y - overlay.origin.y });
}

/** Arrows go by columns and cards, not by pixels, so they reach cards that are not mounted. */
export function keyboardOptions(
  store: OrderStore,
  columns: readonly OrderColumn[],
): KeyboardSensorOptions {
  return {
    coordinateGetter(event) {
      const { active, target } = useDrag.getState();
      if (!active || !event.key.startsWith('Arrow')) return;
      event.preventDefault();
      const { status, overId = active.id } = target ?? { status: active.from };
      const step = event.key === 'ArrowLeft' || event.key === 'ArrowUp' ? -1 : 1;

      if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') {
        const index = columns.findIndex((column) => column.status === status);
        aimAt({ status: columns[index + step]?.status ?? status });
      } else if (status === active.from) {
        const ids = shownIn(store, status).map(({ id }) => id);
        aimAt({ status, overId: ids[ids.indexOf(overId) + step] ?? overId });
      }
      // One frame to draw the landing line, and one to scroll it into view.
      requestAnimationFrame(() => requestAnimationFrame(showOverlayAtTarget));
    },
  };
}
