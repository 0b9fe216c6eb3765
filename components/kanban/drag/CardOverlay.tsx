import { DragOverlay, type DropAnimation } from '@dnd-kit/core';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useOrder } from '@/contexts/OrdersContext';
import { CountBadge } from '../../ui/CountBadge';
import { OrderCard } from '../OrderCard';
import { RiderCard } from '../RiderCard';
import { useDrag, type ActiveDrag } from './drag-state';
import { OVERLAY_CLASS } from './overlay-position';

// The sensors write the transform. It never changes here, so React leaves theirs alone.
const STYLE = { transform: 'translate3d(0, 0, 0)', willChange: 'transform', height: 'auto' };

const FLY_HOME: DropAnimation = {
  duration: 180,
  easing: 'ease-out',
  keyframes: ({ transform: { initial, final } }) =>
    [initial, matchMedia('(prefers-reduced-motion: reduce)').matches ? initial : final].map(
      ({ x, y }) => ({
        transform: `translate3d(${x}px, ${y}px, 0)`,
      }),
    ),
  // It must not catch a click that is meant for the card beneath it.
  sideEffects: ({ dragOverlay }) => void (dragOverlay.node.style.pointerEvents = 'none'),
};

function Lifted({ active }: { active: ActiveDrag }): ReactNode {
  const order = useOrder(active.id);
  if (!order) return null;
  const Card = order.status === 'PICKED_UP' ? RiderCard : OrderCard;
  return (
    <div
      aria-hidden
      className="order-frame cursor-grabbing border-accent! shadow-float! select-none"
    >
      <Card order={order} />
      <CountBadge count={active.ids.length} />
    </div>
  );
}

export function CardOverlay(): ReactNode {
  const active = useDrag((state) => state.active);
  return (
    <DragOverlay
      // A press goes through a card that the keyboard lifted, to the card beneath it.
      className={clsx(
        OVERLAY_CLASS,
        '2xl:text-[0.95rem]/5.5',
        active?.isByKeyboard && 'pointer-events-none',
      )}
      style={STYLE}
      zIndex={30}
      dropAnimation={FLY_HOME}
    >
      {active && <Lifted active={active} />}
    </DragOverlay>
  );
}
