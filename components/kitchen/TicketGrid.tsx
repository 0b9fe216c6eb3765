import { DndContext, DragOverlay, type DragEndEvent } from '@dnd-kit/core';
import { SortableContext } from '@dnd-kit/sortable';
import { ChefHat } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { placeBeside } from '@/lib/client/place-beside';
import { useOrderCommands } from '../order/order-commands';
import { dragAccessibility } from '../ui/drag-announcements';
import { useDragSensors } from '../ui/drag-sensors';
import { EmptyNotice, Skeleton } from '../ui/Notice';
import { useShortcuts } from '../ui/use-shortcuts';
import { watchView } from './out-of-view';
import { MAX_TICKETS } from './rail';
import { LiftedTicket, Ticket } from './Ticket';
import { nearestPlace, placeByArrow, repacked } from './ticket-places';
import { ROW_PX } from './use-row-span';
import { useTicks } from './use-ticks';

const HOTKEYS = [...'1234567890'];

interface Props {
  rail: readonly OrderListDto[];
  station: string | null;
}

export function TicketGrid({ rail, station }: Props): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const commands = useOrderCommands();
  const isLoaded = useOrdersState((state) => state.isLoaded);
  const { bump } = useTicks(station);
  const sensors = useDragSensors(placeByArrow);
  const shown = rail.slice(0, MAX_TICKETS);
  useShortcuts(
    Object.fromEntries(
      HOTKEYS.map((key, index) => [key, () => shown[index] && bump(shown[index])]),
    ),
  );

  function reorder({ active, over }: DragEndEvent): void {
    const [from, to] = [active.id, over?.id].map((id) =>
      shown.findIndex((order) => order.id === id),
    ) as [number, number];
    const [moved, anchor] = [shown[from], shown[to]];
    if (!moved || !anchor || from === to) return;
    const undo = placeBeside(store, [moved.id], anchor.id, to > from ? 'after' : 'before');
    commands.offerUndo(
      t('board.drag.placed', { number: moved.displayNumber, position: to + 1, count: rail.length }),
      undo,
    );
  }

  if (!isLoaded) return <Skeleton className="h-72 w-52" />;
  if (rail.length === 0) return <EmptyNotice icon={ChefHat}>{t('kitchen.empty')}</EmptyNotice>;
  return (
    <DndContext
      id="kitchen"
      sensors={sensors}
      collisionDetection={nearestPlace}
      accessibility={dragAccessibility(t('board.drag.instructions'))}
      onDragEnd={reorder}
    >
      <SortableContext items={shown} strategy={repacked}>
        <div
          ref={watchView}
          data-tickets
          className="relative mt-1.5 px-0.5 text-lg leading-tight lg:flex-1 lg:overflow-x-hidden lg:overflow-y-auto 2xl:text-2xl 2xl:leading-tight"
        >
          <div
            className="grid grid-cols-[repeat(auto-fill,minmax(10.2em,1fr))] gap-x-1.5 pt-0.5 2xl:gap-x-2"
            style={{ gridAutoRows: ROW_PX }}
          >
            {shown.map((order, index) => (
              <Ticket key={order.id} order={order} station={station} hotkey={HOTKEYS[index]} />
            ))}
          </div>
          <DragOverlay className="drag-overlay" zIndex={30} dropAnimation={null}>
            <LiftedTicket station={station} />
          </DragOverlay>
          {rail.length > MAX_TICKETS && (
            <p className="p-4 font-semibold text-soft">
              {t('kitchen.more', { count: rail.length - MAX_TICKETS })}
            </p>
          )}
        </div>
      </SortableContext>
    </DndContext>
  );
}
