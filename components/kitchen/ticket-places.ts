import type { ClientRect, CollisionDetection, KeyboardCoordinateGetter } from '@dnd-kit/core';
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

/** Left and right step along the rail, and up and down by a row. */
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
