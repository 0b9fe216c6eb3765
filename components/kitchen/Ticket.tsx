import { useDndContext } from '@dnd-kit/core';
import { useSortable } from '@dnd-kit/sortable';
import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useRef, type ReactNode } from 'react';
import { useOrder } from '@/contexts/OrdersContext';
import type { LineDto, OrderListDto } from '@/lib/api/order';
import {
  hasUnseenAllergy,
  isChangedAt,
  isPastReady,
  isToCook,
  isWithCooks,
  linesAt,
} from '@/lib/domain/tickets';
import { isSecondOfDoubleClick } from '../order/double-click';
import { opensOrder } from '../order/opens-order';
import { typeLabel } from '../order/order-labels';
import { OrderFlags } from '../order/OrderFlags';
import { AllergyNote, LineText } from '../order/OrderLines';
import { OrderTimer } from '../order/OrderTimer';
import { useNewsFlash } from '../order/use-news-flash';
import { Button } from '../ui/Button';
import { Joined } from '../ui/UserText';
import { hasWorkAt } from './rail';
import { TicketNews } from './TicketNews';
import { useTicks } from './use-ticks';
import { TimeDoubt } from '../order/TimeDoubt';

interface Props {
  order: OrderListDto;
  station: string | null;
  /** The number key that bumps it. */
  hotkey?: string;
}

function Line({ order, line, station }: Props & { line: LineDto }): ReactNode {
  const { tick } = useTicks(station);
  const isRemoved = line.mark?.kind === 'REMOVED';
  const isCalledOff = order.status === 'CANCELLED';
  const isDone =
    !isRemoved && !isCalledOff && (isPastReady(order) ? !isToCook(order, line) : !!line.doneAt);
  const isTickable =
    (isWithCooks(order) || order.status === 'READY' || isToCook(order, line)) &&
    !hasUnseenAllergy(order, station);
  return (
    <li>
      <button
        type="button"
        data-draggable
        role="checkbox"
        aria-checked={isDone}
        aria-disabled={!isTickable}
        className={clsx(
          'flex min-h-11 w-full items-center gap-1 px-2.5 py-1 text-left -outline-offset-2',
          line.mark && 'bg-warn-tint',
          (isDone || isCalledOff) && 'text-soft line-through',
        )}
        onClick={() => isTickable && tick(order, [line], isRemoved ? undefined : !isDone)}
      >
        <LineText line={line} />
        {isDone && <Check className="text-good" />}
      </button>
    </li>
  );
}

const TicketBody = memo(function TicketBody({ order, station, hotkey }: Props): ReactNode {
  const t = useTranslations();
  const { see, bump } = useTicks(station);
  const lines = linesAt(order, station);
  const hasWork = hasWorkAt(order, station);
  const isHeldUp = hasUnseenAllergy(order, station);
  const allergy = order.allergyNote && <AllergyNote note={order.allergyNote} />;
  const elsewhere = order.items.filter(
    (line) => !lines.includes(line) && isToCook(order, line),
  ).length;
  return (
    <>
      {/* It stays in view however far down a long ticket the cook has scrolled. */}
      <div className="sticky -top-2 z-1 grid rounded-t-[inherit] bg-surface">
        <TicketNews order={order} station={station} />
        {isHeldUp && allergy && <div className="px-2.5 pt-2">{allergy}</div>}
        {isChangedAt(order, station) && (
          <Button
            tone="primary"
            className="m-2 text-[0.85em]"
            onClick={(event) => isSecondOfDoubleClick(event) || see(order)}
          >
            {t('kitchen.acknowledge')}
          </Button>
        )}
      </div>
      <div className="grid cursor-pointer gap-1 border-b p-2.5">
        <div className="flex flex-wrap items-center gap-1">
          <h2
            className={clsx(
              'mr-auto text-[1.55em] leading-none font-bold tabular-nums',
              order.status === 'CANCELLED' && 'line-through',
            )}
          >
            #{order.displayNumber}
          </h2>
          <span className="text-[0.8em]">
            <OrderTimer order={order} />
          </span>
          <OrderFlags order={order} isOnTicket />
        </div>
        <p className="truncate text-[0.8em] text-soft">
          <Joined parts={[typeLabel(t, order), order.partnerName]} />
        </p>
        <TimeDoubt order={order} />
        {!isHeldUp && allergy}
        {order.notes && (
          <p dir="auto" className="text-[0.85em] font-medium">
            {order.notes}
          </p>
        )}
      </div>
      <ul className="flex-1 divide-y">
        {lines.map((line) => (
          <Line key={line.id} {...{ order, line, station }} />
        ))}
      </ul>
      <div className="grid gap-1.5 p-2 text-[0.85em]">
        {elsewhere > 0 && (
          <p className="text-center text-[0.9em] text-soft">
            {t('kitchen.elsewhere', { count: elsewhere })}
          </p>
        )}
        {hasWork && (
          <Button
            tone="tinted"
            disabled={isHeldUp}
            onClick={(event) => isSecondOfDoubleClick(event) || bump(order)}
          >
            {t(station ? 'kitchen.done' : 'status.ready')}
            {hotkey && (
              <kbd
                aria-hidden
                className="rounded border border-current px-1.5 font-sans text-[0.8em]"
              >
                {hotkey}
              </kbd>
            )}
          </Button>
        )}
      </div>
    </>
  );
});

export function LiftedTicket({ station }: Pick<Props, 'station'>): ReactNode {
  const order = useOrder(String(useDndContext().active?.id));
  if (!order) return null;
  return (
    <div aria-hidden inert className="order-frame flex flex-col border-accent! shadow-float!">
      <TicketBody order={order} station={station} />
    </div>
  );
}

/** Its place is as tall as its row, but the ticket is not, so a long neighbour hides no button. */
export function Ticket(props: Props): ReactNode {
  const t = useTranslations('order');
  const { order } = props;
  const {
    setNodeRef,
    setActivatorNodeRef,
    listeners,
    attributes,
    transform,
    transition,
    isDragging,
  } = useSortable({ id: order.id });
  const ticket = useRef<HTMLElement>(null);
  const opening = opensOrder(order.id);
  useNewsFlash(ticket, order);
  return (
    <div
      ref={setNodeRef}
      className="min-w-0"
      style={{
        transform: transform ? `translate(${transform.x}px, ${transform.y}px)` : undefined,
        transition,
      }}
    >
      <article
        ref={(element) => {
          ticket.current = element;
          setActivatorNodeRef(element);
        }}
        data-order-id={order.id}
        data-changed={isChangedAt(order, props.station) ? '' : undefined}
        tabIndex={0}
        aria-label={t('title', { number: order.displayNumber })}
        aria-describedby={attributes['aria-describedby']}
        className={clsx(
          'order-frame flex flex-col outline-alarm select-none data-changed:outline-2',
          isDragging && 'opacity-40',
        )}
        {...listeners}
        onClick={opening.onClick}
        onKeyDown={(event) =>
          event.key === 'Enter' && !isDragging
            ? opening.onKeyDown(event)
            : listeners?.onKeyDown?.(event)
        }
      >
        <TicketBody {...props} />
      </article>
    </div>
  );
}
