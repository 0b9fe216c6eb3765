import { KeyboardCode, KeyboardSensor, type KeyboardSensorProps } from '@dnd-kit/core';

/** The stock sensor reads `code`. Without a `key`, dialogs and shortcuts do not take it for theirs. */
function pressCancelKey(): void {
  document.dispatchEvent(new KeyboardEvent('keydown', { code: KeyboardCode.Esc }));
}

/**
 * Puts a lifted card back when a mouse or a finger presses anywhere. dnd-kit allows one drag at a
 * time, so a card that was left lifted would block every other. `pointerdown` comes before
 * `mousedown` and `touchstart`, so the same press can start the next drag.
 */
export class InterruptibleKeyboardSensor extends KeyboardSensor {
  constructor(props: KeyboardSensorProps) {
    const dragging = new AbortController();
    const finishing = (finish: () => void) => (): void => {
      dragging.abort();
      finish();
    };
    super({ ...props, onEnd: finishing(props.onEnd), onCancel: finishing(props.onCancel) });
    addEventListener('pointerdown', pressCancelKey, { capture: true, signal: dragging.signal });
  }
}
