import { clsx } from 'clsx';
import { useItem, useTimelineContext } from 'dnd-timeline';
import { useTranslations } from 'next-intl';
import type { KeyboardEvent, ReactNode } from 'react';
import { MINUTE_MS } from '@/lib/domain/time';
import { useTakesFocus } from '../order/card-focus';
import { opensOrder } from '../order/opens-order';
import { useTimer } from '../order/use-timer';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { KITCHEN_ROW, MIN_BAR_PX, type Bar } from './bars';
import { useBarCommands } from './use-bar-commands';

const COLOURS = {
  'on-time': 'border-edge bg-surface',
  'due-soon': 'border-warn bg-warn-tint text-warn',
  late: 'border-danger bg-danger-tint text-danger',
};

interface Props {
  bar: Bar;
  /** The rows that it can go to, from the top. */
  rowIds: string[];
}

export function TimelineBar({ bar, rowIds }: Props): ReactNode {
  const t = useTranslations('timeline');
  const formats = useFormats();
  const { moveTo, moveToRow } = useBarCommands();
  const { rangeGridSize = MINUTE_MS } = useTimelineContext();
  const { id, span, order, rowId } = bar;
  const isCooking = rowId === KITCHEN_ROW;
  const { setNodeRef, node, listeners, itemStyle, itemContentStyle, isDragging } = useItem({
    id,
    span,
    data: { bar },
    resizeHandleWidth: isCooking ? 28 : -1,
  });
  const timer = useTimer(order);
  const lateness = timer?.lateness ?? 'on-time';
  const opening = opensOrder(order.id);
  useTakesFocus(node, (orderId) => !isCooking && orderId === order.id);

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) return opening.onKeyDown(event);
    event.preventDefault();
    const step = event.key === 'ArrowLeft' || event.key === 'ArrowUp' ? -1 : 1;
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const next = rowIds[rowIds.indexOf(rowId) + step];
      return next && !isCooking ? moveToRow(bar, next) : undefined;
    }
    const byMs = step * rangeGridSize;
    moveTo(bar, {
      start: event.shiftKey && isCooking ? span.start : span.start + byMs,
      end: span.end + byMs,
    });
  }

  const times = {
    number: order.displayNumber,
    start: formats.time(span.start),
    end: formats.time(span.end),
  };
  const label = t(isCooking ? 'cookingBar' : 'ridingBar', times);
  return (
    <div
      ref={setNodeRef}
      data-order-id={order.id}
      role="button"
      tabIndex={0}
      aria-label={timer ? `${label}. ${timer.text}` : label}
      title={timer?.text}
      aria-describedby="timeline-help"
      className={clsx(
        'rounded-lg border select-none',
        COLOURS[lateness],
        order.releaseAt && 'border-dashed',
        isDragging && 'drag-overlay z-10 shadow-float',
      )}
      style={{ ...itemStyle, minWidth: MIN_BAR_PX }}
      {...listeners}
      onClick={opening.onClick}
      onKeyDown={onKeyDown}
    >
      <div className="@container" style={itemContentStyle}>
        <div
          className={clsx(
            'grid min-w-0 flex-1 grid-cols-1 content-center px-1.5 leading-tight whitespace-nowrap',
            isCooking && 'mx-1 my-1 border-x-2 border-ink/25',
          )}
        >
          <p className="flex items-center gap-1">
            <b className="tabular-nums">#{order.displayNumber}</b>
            {lateness !== 'on-time' && timer?.Icon && <timer.Icon />}
            <span
              dir={isCooking ? undefined : 'auto'}
              className="truncate text-xs @max-[6rem]:hidden"
            >
              {isCooking ? (
                <Joined parts={order.items.map(({ name }) => name)} by=", " />
              ) : (
                order.address.text
              )}
            </span>
          </p>
          {lateness !== 'on-time' && (
            <p className="truncate text-xs font-semibold @max-[6rem]:hidden">{timer?.text}</p>
          )}
        </div>
      </div>
    </div>
  );
}
