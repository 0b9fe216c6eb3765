import type { OrderListDto } from '@/lib/api/order';
import { compareInColumn } from '@/lib/domain/column-order';
import { advanced, gestureObstacle } from '@/lib/domain/moves';
import { isFinished } from '@/lib/domain/order-status';
import type { Role } from '@/lib/domain/roles';
import type { DropTarget } from './drag-state';

/**
 * How many of a column's cards would lie above the dragged one, or null if a drop there would do
 * nothing. In its own column it lands where it is held. In another it takes its usual place, so
 * that a hasty drop does not upset the order of work.
 */
export function landingIndex(
  dragged: OrderListDto,
  { status, overId }: DropTarget,
  cards: readonly OrderListDto[],
  role: Role,
): number | null {
  if (dragged.status === status) {
    const [from, over] = [dragged.id, overId].map((id) =>
      cards.findIndex((card) => card.id === id),
    ) as [number, number];
    if (over < 0 || over === from || isFinished(status)) return null;
    return over > from ? over + 1 : over;
  }
  if (gestureObstacle(dragged, status, role)) return null;
  if (isFinished(status)) return 0;
  const moved = { ...dragged, ...advanced(dragged, status, '') };
  const below = cards.findIndex((card) => compareInColumn(moved, card) < 0);
  return below < 0 ? cards.length : below;
}
