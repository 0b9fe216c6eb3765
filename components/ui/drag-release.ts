import type { SensorProps } from '@dnd-kit/core';

/** Ends the wait if the screen was closed meanwhile, and so renders no more. */
const MAX_FRAMES = 10;

const afterNextFrame = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Holds a sensor's release until `over` has caught up. dnd-kit sets it two renders after a move,
 * so a quick flick on a slow tablet would otherwise drop on the target that it had just left.
 */
export function endingWhenSettled<Options>(props: SensorProps<Options>): SensorProps<Options> {
  async function end(): Promise<void> {
    for (let frame = 0; frame < MAX_FRAMES && props.context.current.active; frame++) {
      await afterNextFrame();
      const { over, collisions } = props.context.current;
      if (over?.id === collisions?.[0]?.id) break;
    }
    props.onEnd();
  }
  return { ...props, onEnd: () => void end() };
}
