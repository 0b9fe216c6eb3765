import {
  KeyboardCode,
  KeyboardSensor,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
  type KeyboardCoordinateGetter,
  type KeyboardSensorOptions,
  type KeyboardSensorProps,
  type MouseSensorOptions,
  type SensorProps,
  type TouchSensorOptions,
} from '@dnd-kit/core';
import {
  useMemo,
  type KeyboardEvent as ReactKeyboardEvent,
  type MouseEvent,
  type SyntheticEvent,
  type TouchEvent,
} from 'react';
import { endingWhenSettled } from './drag-release';

export const MOUSE_DRAG_PX = 6;

function isOnGrip({ target }: Event | SyntheticEvent): boolean {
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
const MOUSE_OPTIONS: MouseSensorOptions = {
  activationConstraint: { distance: MOUSE_DRAG_PX },
  bypassActivationConstraint,
};
const TOUCH_OPTIONS: TouchSensorOptions = {
  activationConstraint: { delay: 220, tolerance: 8 },
  bypassActivationConstraint,
};

/** Leaves buttons to their clicks, and Ctrl, Cmd and Shift to selecting. */
class CardMouseSensor extends MouseSensor {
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

  constructor(props: SensorProps<MouseSensorOptions>) {
    super(endingWhenSettled(props));
  }
}

class CardTouchSensor extends TouchSensor {
  static override activators = [
    {
      eventName: 'onTouchStart' as const,
      handler: (event: TouchEvent): boolean => event.touches.length === 1 && !isOnControl(event),
    },
  ];

  constructor(props: SensorProps<TouchSensorOptions>) {
    super(endingWhenSettled(props));
  }
}

/** The stock sensor reads `code`. Without a `key`, dialogs and shortcuts do not take it for theirs. */
function pressCancelKey(): void {
  document.dispatchEvent(new KeyboardEvent('keydown', { code: KeyboardCode.Esc }));
}

/**
 * Space lifts the focused card, and on its grip Enter does too.
 *
 * A press of a mouse or a finger anywhere puts the card back. dnd-kit allows one drag at a time,
 * so a card that was left lifted would block every other. `pointerdown` comes before `mousedown`
 * and `touchstart`, so the same press can start the next drag.
 */
class CardKeyboardSensor extends KeyboardSensor {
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

  constructor(props: KeyboardSensorProps) {
    const dragging = new AbortController();
    const finishing = (finish: () => void) => (): void => {
      dragging.abort();
      finish();
    };
    const { onEnd, onCancel } = endingWhenSettled(props);
    super({ ...props, onEnd: finishing(onEnd), onCancel: finishing(onCancel) });
    addEventListener('pointerdown', pressCancelKey, { capture: true, signal: dragging.signal });
  }
}

/** Mouse and touch, and the keyboard too if told where the arrow keys lead. */
export function useDragSensors(
  coordinateGetter?: KeyboardCoordinateGetter,
): ReturnType<typeof useSensors> {
  const keyboard = useSensor(
    CardKeyboardSensor,
    // A second arrow key must not measure a scroll that is still under way.
    useMemo<KeyboardSensorOptions>(
      () => ({ coordinateGetter, scrollBehavior: 'auto' }),
      [coordinateGetter],
    ),
  );
  return useSensors(
    useSensor(CardMouseSensor, MOUSE_OPTIONS),
    useSensor(CardTouchSensor, TOUCH_OPTIONS),
    coordinateGetter && keyboard,
  );
}
