import type { ClientRect, CollisionDetection, KeyboardCoordinateGetter } from '@dnd-kit/core';
import { arrayMove, type SortingStrategy } from '@dnd-kit/sortable';
import { inView } from '../ui/drag-collisions';

/** Spans the gap between two tickets. */
const REACH_PX = 16;

/** The place under the pointer, or under the corner of a ticket that the keyboard holds. Heights differ too much to go by overlap. */
export const nearestPlace: CollisionDetection = (args) => {
  const { pointerCoordinates, collisionRect, droppableRects } = args;
  const { x, y } = pointerCoordinates ?? {
    x: collisionRect.left + REACH_PX,
    y: collisionRect.top + REACH_PX,
  };
  return inView(args)
    .droppableContainers.flatMap(({ id }) => {
      const place = droppableRects.get(id);
      if (!place) return [];
      const awayPx = Math.max(0, place.left - x, x - place.right, place.top - y, y - place.bottom);
      return awayPx <= REACH_PX || !pointerCoordinates ? { id, data: { awayPx } } : [];
    })
    .sort((a, b) => a.data.awayPx - b.data.awayPx);
};

/** Left and right step along the rail, and up and down along a column. */
export const placeByArrow: KeyboardCoordinateGetter = (event, { context }) => {
  const { droppableRects, over, active } = context;
  const from = droppableRects.get(over?.id ?? active?.id ?? '');
  if (!from) return undefined;
  const rail = [...droppableRects.values()].sort((a, b) => a.top - b.top || a.left - b.left);
  const column = rail.filter(({ left }) => Math.abs(left - from.left) < REACH_PX);
  const beside = (places: ClientRect[], step: number): ClientRect | undefined =>
    places[places.indexOf(from) + step];
  const to = {
    ArrowLeft: beside(rail, -1),
    ArrowRight: beside(rail, 1),
    ArrowUp: beside(column, -1),
    ArrowDown: beside(column, 1),
  }[event.code];
  return to && { x: to.left, y: to.top };
};

/** While a ticket is held, shows the others where packing would put them after the drop. */
export const repacked: SortingStrategy = ({ rects, activeIndex, overIndex, index }) => {
  const [first, own] = [rects[0], rects[index]];
  if (!first || !own) return null;
  const columns = rects
    .filter(({ top }) => Math.abs(top - first.top) < 1)
    .map(({ left }) => ({ left, bottom: first.top }));
  for (const rect of arrayMove(rects, activeIndex, overIndex)) {
    const shortest = columns.reduce((best, next) => (next.bottom < best.bottom - 1 ? next : best));
    if (rect === own) {
      return { x: shortest.left - own.left, y: shortest.bottom - own.top, scaleX: 1, scaleY: 1 };
    }
    shortest.bottom += rect?.height ?? 0;
  }
  return null;
};
