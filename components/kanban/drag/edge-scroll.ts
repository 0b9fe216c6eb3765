import type { Point } from './overlay-position';

const EDGE_PX = 64;
const MAX_PX_PER_MS = 1.1;

export interface ScrollEdge {
  /** Scrolls for this long if the point is near an end, and tells whether it was. */
  nudge: (point: Point, elapsedMs: number) => boolean;
}

/** The closer the pointer is to an end of the element, the faster that scrolls. */
export function scrollEdgesOf(element: Element | null, axis: 'x' | 'y'): ScrollEdge[] {
  if (!element) return [];
  const isAcross = axis === 'x';
  if (
    isAcross
      ? element.scrollWidth <= element.clientWidth
      : element.scrollHeight <= element.clientHeight
  )
    return [];
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const [start, end] = isAcross ? [left, right] : [top, bottom];
  const depth = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / EDGE_PX));

  function nudge(point: Point, elapsedMs: number): boolean {
    if (!isAcross && (point.x < left || point.x > right)) return false;
    const push = depth(end - point[axis]) - depth(point[axis] - start);
    if (push !== 0)
      element?.scrollBy({ [isAcross ? 'left' : 'top']: push * MAX_PX_PER_MS * elapsedMs });
    return push !== 0;
  }
  return [{ nudge }];
}
