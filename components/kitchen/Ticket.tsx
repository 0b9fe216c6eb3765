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
import { opensOrder } from '../order/opens-order';
import { typeLabel } from '../order/order-labels';
import { OrderFlags } from '../order/OrderFlags';
import { AllergyNote, LineText } from '../order/OrderLines';
import { useNewsFlash } from '../order/use-news-flash';
import { TimeDoubt } from '../order/TimeDoubt';
import { Joined } from '../ui/UserText';
import { progressOf } from './rail';
import { TicketFoot } from './TicketFoot';
import { TicketHead } from './TicketHead';
import { useRowSpan } from './use-row-span';
import { useTicks } from './use-ticks';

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
          'flex min-h-11 w-full scroll-my-32 items-center gap-1 px-2 py-1 text-left -outline-offset-2',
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
  return (
    <>
      <TicketHead order={order} station={station} />
      <div className="grid cursor-pointer grid-cols-1 gap-1 border-b px-2 py-1.5">
        <div className="flex flex-wrap items-center gap-1">
          <p className="mr-auto truncate text-[0.8em] text-soft">
            <Joined parts={[typeLabel(t, order), order.partnerName]} />
          </p>
          <OrderFlags order={order} isOnTicket />
        </div>
        <TimeDoubt order={order} />
        {order.allergyNote && !hasUnseenAllergy(order, station) && (
          <div data-allergy>
            <AllergyNote note={order.allergyNote} />
          </div>
        )}
        {order.notes && (
          <p dir="auto" className="text-[0.85em] font-medium">
            {order.notes}
          </p>
        )}
      </div>
      {/* The foot sticks only within this box, so it never rides up over an allergy or a note. */}
      <div>
        <ul className="divide-y">
          {linesAt(order, station).map((line) => (
            <Line key={line.id} {...{ order, line, station }} />
          ))}
        </ul>
        <TicketFoot {...{ order, station, hotkey }} />
      </div>
    </>
  );
});

export function LiftedTicket({ station }: Pick<Props, 'station'>): ReactNode {
  const order = useOrder(String(useDndContext().active?.id));
  if (!order) return null;
  return (
    <div
      aria-hidden
      inert
      className="order-frame flex flex-col border-2 border-accent! shadow-float!"
    >
      <TicketBody order={order} station={station} />
    </div>
  );
}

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
  const rows = useRowSpan(ticket);
  const opening = opensOrder(order.id);
  useNewsFlash(ticket, order);
  return (
    <div
      ref={setNodeRef}
      className="min-w-0"
      style={{
        gridRowEnd: `span ${rows}`,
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
        data-progress={progressOf(order)}
        tabIndex={0}
        aria-label={t('title', { number: order.displayNumber })}
        aria-describedby={attributes['aria-describedby']}
        className={clsx(
          'order-frame isolate flex flex-col border-2 outline-alarm select-none data-changed:outline-2',
          'data-[progress=started]:border-ink data-[progress=waiting]:border-dashed data-[progress=waiting]:border-edge',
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
