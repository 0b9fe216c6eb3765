import type { ClientRect, SensorContext } from '@dnd-kit/core';
import type { OrderStatus } from '@/lib/domain/order-status';
import type { DropTarget } from './drag-state';
import type { Point } from './overlay-position';

/** Wider than the gap between columns, so that there is no place between two that means neither. */
const REACH_PX = 6;

function reaches({ x, y }: Point, rect: ClientRect): boolean {
  return (
    rect.width > 0 &&
    x >= rect.left - REACH_PX &&
    x <= rect.right + REACH_PX &&
    y >= rect.top &&
    y <= rect.bottom
  );
}

function nearestCard(
  { y }: Point,
  context: SensorContext,
  status: OrderStatus,
): string | undefined {
  let nearest: { id: string; distance: number } | undefined;
  for (const [id, rect] of context.droppableRects) {
    if (context.droppableContainers.get(id)?.data.current?.sortable?.containerId !== status)
      continue;
    const { top } = rect;
    const distance = Math.max(top - y, y - top - rect.height, 0);
    if (!nearest || distance < nearest.distance) nearest = { id: String(id), distance };
  }
  return nearest?.id;
}

/** Goes by the pointer and not by overlap, so a card held between two columns has one answer. */
export function findTarget(
  point: Point,
  context: SensorContext,
  from: OrderStatus,
): DropTarget | null {
  for (const [id, rect] of context.droppableRects) {
    const status: OrderStatus | undefined =
      context.droppableContainers.get(id)?.data.current?.status;
    if (!status || !reaches(point, rect)) continue;
    return { status, overId: id === from ? nearestCard(point, context, from) : undefined };
  }
  return null;
}
