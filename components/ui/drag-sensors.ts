import {
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
  type MouseSensorOptions,
  type TouchSensorOptions,
} from '@dnd-kit/core';
import type { MouseEvent, SyntheticEvent, TouchEvent } from 'react';

export const MOUSE_DRAG_PX = 6;

export function isOnGrip({ target }: Event | SyntheticEvent): boolean {
  return (target as Element).closest('[data-grip]') !== null;
}

function isOnControl(event: SyntheticEvent): boolean {
  return (
    (event.target as Element).closest(
      'button:not([data-draggable]), label, a, input, [role=menu]',
    ) !== null && !isOnGrip(event)
  );
}

const bypassActivationConstraint = ({ event }: { event: Event }): boolean => isOnGrip(event);

/** A drag starts after a few pixels or a short hold, so that a click opens and a swipe scrolls. */
export const MOUSE_OPTIONS: MouseSensorOptions = {
  activationConstraint: { distance: MOUSE_DRAG_PX },
  bypassActivationConstraint,
};
export const TOUCH_OPTIONS: TouchSensorOptions = {
  activationConstraint: { delay: 220, tolerance: 8 },
  bypassActivationConstraint,
};

/** Leaves buttons to their clicks, and Ctrl, Cmd and Shift to selecting. */
export class CardMouseSensor extends MouseSensor {
  static override activators = [
    {
      eventName: 'onMouseDown' as const,
      handler: (event: MouseEvent): boolean =>
        event.button === 0 &&
        !event.ctrlKey &&
        !event.metaKey &&
        !event.shiftKey &&
        !isOnControl(event),
    },
  ];
}

export class CardTouchSensor extends TouchSensor {
  static override activators = [
    {
      eventName: 'onTouchStart' as const,
      handler: (event: TouchEvent): boolean => event.touches.length === 1 && !isOnControl(event),
    },
  ];
}

export function usePointerSensors(): ReturnType<typeof useSensors> {
  return useSensors(
    useSensor(CardMouseSensor, MOUSE_OPTIONS),
    useSensor(CardTouchSensor, TOUCH_OPTIONS),
  );
}
