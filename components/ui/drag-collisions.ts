import { getScrollableAncestors, pointerWithin, type CollisionDetection } from '@dnd-kit/core';

/** Spans the gap between two columns, so that no place between them means neither. */
const REACH_PX = 6;

/** Goes by the pointer and not by overlap, so a card held between two columns has one answer. */
export const underPointer: CollisionDetection = (args) => {
  const { pointerCoordinates: pointer, droppableRects } = args;
  if (!pointer) return [];
  // A droppable that CSS hides is measured as a point in the window's corner.
  const droppableContainers = args.droppableContainers.filter(
    ({ id }) => droppableRects.get(id)?.width,
  );
  for (const reach of [0, -REACH_PX, REACH_PX]) {
    const pointerCoordinates = { x: pointer.x + reach, y: pointer.y };
    const hits = pointerWithin({ ...args, droppableContainers, pointerCoordinates });
    if (hits.length > 0) return hits;
  }
  return [];
};

type Args = Parameters<CollisionDetection>[0];

/** Leaves out droppables that have been scrolled out of their list, and so lie hidden under the pointer. */
export function inView(args: Args): Args {
  const { pointerCoordinates: pointer } = args;
  if (!pointer) return args;
  const showsPointer = (list: Element): boolean => {
    const { top, bottom } = list.getBoundingClientRect();
    return list === document.scrollingElement || (pointer.y >= top && pointer.y <= bottom);
  };
  const droppableContainers = args.droppableContainers.filter(({ node }) =>
    getScrollableAncestors(node.current).every(showsPointer),
  );
  return { ...args, droppableContainers };
}
