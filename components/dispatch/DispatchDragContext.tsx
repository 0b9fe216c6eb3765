import {
  DndContext,
  DragOverlay,
  type CollisionDetection,
  type DragEndEvent,
  type DragMoveEvent,
  type DragStartEvent,
} from '@dnd-kit/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { create } from 'zustand';
import { useOrderStore } from '@/contexts/OrdersContext';
import { runOf } from '@/lib/client/runs';
import { isOutForDelivery } from '@/lib/domain/runs';
import { withSelection } from '../order/selection';
import { dragAccessibility } from '../ui/drag-announcements';
import { inView, underPointer } from '../ui/drag-collisions';
import { useDragSensors } from '../ui/drag-sensors';
import { useRunCommands } from './run-commands';

export interface Landing {
  /** Null is the list of unassigned deliveries. */
  riderId: string | null;
  beforeId?: string;
}

interface StopDrag {
  ids: string[];
  /** Whose each of them was when it was lifted. */
  riderIds: (string | null | undefined)[];
  landing: Landing | null;
}

const NO_DRAG: StopDrag = { ids: [], riderIds: [], landing: null };

export const useStopDrag = create<StopDrag>(() => NO_DRAG);

/** The innermost thing under the pointer, and which half of it. */
const stopOrRun: CollisionDetection = (args) => {
  const hits = underPointer(inView(args));
  const hit = hits.find(({ data }) => data?.droppableContainer.data.current.stopId) ?? hits[0];
  const rect = hit && args.droppableRects.get(hit.id);
  if (!hit || !rect || !args.pointerCoordinates) return [];
  const isLowerHalf = args.pointerCoordinates.y > rect.top + rect.height / 2;
  return [{ id: hit.id, data: { ...hit.data?.droppableContainer.data.current, isLowerHalf } }];
};

export function DispatchDragContext({
  overlay,
  children,
}: {
  overlay: ReactNode;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations('dispatch');
  const store = useOrderStore();
  const commands = useRunCommands();
  const isDragging = useStopDrag(({ ids }) => ids.length > 0);

  function landingOf({ active, collisions }: DragMoveEvent): Landing | null {
    const { riderId, stopId, isLowerHalf } = collisions?.[0]?.data ?? {};
    if (!riderId) return riderId === null ? { riderId } : null;
    const state = store.state.getState();
    const run = runOf(state, riderId);
    const index = stopId
      ? run.findIndex(({ id }) => id === stopId) + Number(isLowerHalf)
      : run.length;
    // What is out for delivery and what is waiting each keep to their own part of the run.
    const boundary = run.filter(isOutForDelivery).length;
    const clamp = state.orders.get(String(active.id))?.status === 'PICKED_UP' ? Math.min : Math.max;
    return { riderId, beforeId: run[clamp(index, boundary)]?.id };
  }

  function aim(event: DragMoveEvent): void {
    const landing = landingOf(event);
    if (JSON.stringify(landing) !== JSON.stringify(useStopDrag.getState().landing))
      useStopDrag.setState({ landing });
  }

  function onDragStart({ active }: DragStartEvent): void {
    const ids = withSelection(String(active.id));
    const { orders } = store.state.getState();
    useStopDrag.setState({ ids, riderIds: ids.map((id) => orders.get(id)?.riderId) });
  }

  function onDragEnd(event: DragEndEvent): void {
    const [landing, { ids, riderIds }] = [landingOf(event), useStopDrag.getState()];
    useStopDrag.setState(NO_DRAG);
    if (!landing) return;
    const taken = ids
      .map((id) => store.state.getState().orders.get(id))
      .find((order, index) => order && order.riderId !== riderIds[index]);
    if (taken) toast.error(t('reassignedMeanwhile', { number: taken.displayNumber }));
    else commands.give(ids, landing.riderId, landing.beforeId);
  }

  return (
    <DndContext
      id="dispatch"
      sensors={useDragSensors()}
      collisionDetection={stopOrRun}
      accessibility={dragAccessibility()}
      onDragStart={onDragStart}
      onDragMove={aim}
      onDragCancel={() => useStopDrag.setState(NO_DRAG)}
      onDragEnd={onDragEnd}
    >
      {children}
      <DragOverlay className="drag-overlay" zIndex={30} dropAnimation={null}>
        {isDragging && overlay}
      </DragOverlay>
    </DndContext>
  );
}
