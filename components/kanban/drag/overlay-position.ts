export const OVERLAY_CLASS = 'drag-overlay';

export interface Point {
  x: number;
  y: number;
}

export interface Overlay {
  /** Where it was lifted from. */
  origin: Point;
  /** Shifts it from there, as far as the window allows. */
  shift: (by: Point) => void;
}

function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Measures the overlay once, so that moving it is one style write and no layout. */
export function grabOverlay(): Overlay | undefined {
  // The overlay of the drag before may still be flying home, and comes later in the document.
  const node = document.querySelector<HTMLElement>(`.${OVERLAY_CLASS}`);
  if (!node) return undefined;
  const origin = { x: node.offsetLeft, y: node.offsetTop };
  const room = { x: innerWidth - node.offsetWidth, y: innerHeight - node.offsetHeight };
  return {
    origin,
    shift(by) {
      const along = (axis: 'x' | 'y'): number =>
        clamp(origin[axis] + by[axis], 0, room[axis]) - origin[axis];
      node.style.transform = `translate3d(${along('x')}px, ${along('y')}px, 0)`;
    },
  };
}
