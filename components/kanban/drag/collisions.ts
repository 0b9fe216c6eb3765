import type { Collision, CollisionDetection, Over } from '@dnd-kit/core';
import type { OrderStatus } from '@/lib/domain/order-status';
import { underPointer } from '../../ui/drag-collisions';
import { useDrag, type DropTarget } from './drag-state';

/** The `data` of the board's droppables: columns, a phone's tabs, and lists of cards. */
export interface DropData {
  status: OrderStatus;
  /** On a list: the id of the card at this height in the window. */
  cardAt?: (y: number) => string | undefined;
}

export const listId = (status: string | number): string => `list-${status}`;

/** The column under the pointer, or the one that the arrow keys have chosen. */
export const columnCollisions: CollisionDetection = (args) => {
  const { active, target } = useDrag.getState();
  const { droppableContainers: all, pointerCoordinates: pointer } = args;
  if (!active) return [];
  if (!pointer) return [{ id: target?.status ?? active.from, data: { overId: target?.overId } }];

  const droppableContainers = all.filter(({ data }) => !data.current?.cardAt);
  const [column] = underPointer({ ...args, droppableContainers });
  if (!column) return [];
  // dnd-kit scrolls only the ancestors of `over`, so a column's list of cards answers for it.
  const list = all.find(({ id }) => id === listId(column.id));
  if (!list) return [column];
  const overId = column.id === active.from ? list.data.current?.cardAt(pointer.y) : undefined;
  return [{ id: list.id, data: { overId } }];
};

export function dropTarget(over: Over | null, collisions: Collision[] | null): DropTarget | null {
  const status: OrderStatus | undefined = over?.data.current?.status;
  return status ? { status, overId: collisions?.[0]?.data?.overId } : null;
}
