import type { OrderStore } from '@/lib/client/order-store';
import { placeBeside } from '@/lib/client/place-beside';
import type { OrderCommands } from '../../order/order-commands';
import type { Translate } from '../../order/order-labels';
import { announce } from '../../ui/Announcer';
import { shownIn } from '../shown-orders';
import type { ActiveDrag, DropTarget } from './drag-state';
import { landingIndex } from './landing';

interface Tools {
  store: OrderStore;
  commands: OrderCommands;
  t: Translate;
}

/** Gives cards that are dropped in their own column a new place in it. */
export function reorder(
  { store, commands, t }: Tools,
  active: ActiveDrag,
  target: DropTarget,
): void {
  const { orders, role } = store.state.getState();
  const cards = shownIn(store, target.status);
  const dragged = orders.get(active.id);
  const index =
    dragged?.status === target.status ? landingIndex(dragged, target, cards, role) : null;
  if (!dragged || index === null || !target.overId || active.ids.includes(target.overId)) {
    return announce(t('board.drag.putBack'));
  }
  const side = cards[index]?.id === target.overId ? 'before' : 'after';
  const ids = active.ids.filter((id) => orders.get(id)?.status === target.status);
  const undo = placeBeside(store, ids, target.overId, side);
  const position = shownIn(store, target.status).findIndex(({ id }) => id === active.id) + 1;
  commands.offerUndo(
    t('board.drag.placed', { number: dragged.displayNumber, position, count: cards.length }),
    undo,
  );
}
