import { DragOverlay, type DropAnimation, type Modifier } from '@dnd-kit/core';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useOrder } from '@/contexts/OrdersContext';
import { CountBadge } from '../../ui/CountBadge';
import { OrderCard } from '../OrderCard';
import { RiderCard } from '../RiderCard';
import { useDrag, type ActiveDrag } from './drag-state';

const STYLE = { willChange: 'transform', height: 'auto' };

const keepInWindow: Modifier = ({ transform, overlayNodeRect: card, windowRect: view }) =>
  card && view
    ? {
        ...transform,
        x: Math.max(-card.left, Math.min(transform.x, view.width - card.width - card.left)),
        y: Math.max(-card.top, Math.min(transform.y, view.height - card.height - card.top)),
      }
    : transform;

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
        'drag-overlay 2xl:text-[0.95rem]/5.5',
        active?.isByKeyboard && 'pointer-events-none',
      )}
      style={STYLE}
      modifiers={[keepInWindow]}
      zIndex={30}
      dropAnimation={FLY_HOME}
    >
      {active && <Lifted active={active} />}
    </DragOverlay>
  );
}
