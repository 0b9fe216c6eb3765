'use client';

import { PointerSensor, pointerWithin, useSensor, useSensors } from '@dnd-kit/core';
import {
  TimelineContext,
  useTimelineContext,
  type DragEndEvent,
  type Range,
  type ResizeEndEvent,
} from 'dnd-timeline';
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { serverNow } from '@/lib/client/server-clock';
import { HOUR_MS } from '@/lib/domain/time';
import { FilterBar } from '../kanban/FilterBar';
import { useOrderFilter, useShownOrders } from '../kanban/shown-orders';
import { Button, IconButton } from '../ui/Button';
import { SILENT } from '../ui/drag-announcements';
import { MOUSE_DRAG_PX } from '../ui/drag-sensors';
import { Skeleton } from '../ui/Notice';
import { useFormats } from '../ui/use-formats';
import { barsOf, KITCHEN_ROW, lanesOf, MIN_BAR_PX, UNASSIGNED_ROW, type Bar } from './bars';
import {
  GRID,
  isAllowed,
  panned,
  rangeAround,
  sizeOf,
  useWheelAndTouch,
  zoomed,
} from './time-range';
import { TimelineRow } from './TimelineRow';
import { LoadRow, TimeAxis } from './TimeScale';
import { useBarCommands } from './use-bar-commands';

const POINTER = { activationConstraint: { distance: MOUSE_DRAG_PX } };
const MAX_BARS = 300;

function Rows(): ReactNode {
  const t = useTranslations();
  const { setTimelineRef, style, range, pixelsToValue } = useTimelineContext();
  const all = useOrdersState((state) => state.orders);
  const orders = useShownOrders(
    useMemo(() => [...all.values()], [all]),
    useOrderFilter(),
  );
  const riders = useOrdersState((state) => state.riders).filter(({ isOnShift }) => isOnShift);
  const inView = orders
    .flatMap(barsOf)
    .filter(({ span }) => span.end > range.start && span.start < range.end);
  const lanes = lanesOf(inView.slice(0, MAX_BARS), pixelsToValue(MIN_BAR_PX));
  const riderRows = [...riders, { id: UNASSIGNED_ROW, name: t('dispatch.unassigned') }];
  const rowIds = riderRows.map(({ id }) => id);

  return (
    <div
      ref={setTimelineRef}
      style={style}
      className="min-h-full cursor-grab touch-pan-y select-none"
    >
      <TimeAxis />
      <LoadRow />
      {[{ id: KITCHEN_ROW, name: t('shell.screens.kitchen') }, ...riderRows].map(({ id, name }) => (
        <TimelineRow key={id} id={id} label={name} lanes={lanes[id] ?? []} rowIds={rowIds} />
      ))}
      {inView.length > MAX_BARS && (
        <p className="z-3 bg-warn-tint p-3 text-warn">
          {t('timeline.tooMany', { count: inView.length - MAX_BARS })}
        </p>
      )}
    </div>
  );
}

function Plan(): ReactNode {
  const t = useTranslations('timeline');
  const formats = useFormats();
  const { moveTo, moveToRow } = useBarCommands();
  const isNarrow = innerWidth < 640;
  const [range, setRange] = useState(() => rangeAround(serverNow(), (isNarrow ? 1 : 2) * HOUR_MS));
  const changeRange = useCallback(
    (update: (range: Range) => Range) =>
      setRange((now) => (isAllowed(update(now)) ? update(now) : now)),
    [],
  );
  // The bar as it was taken hold of. If a colleague changes it meanwhile, the drop is a conflict.
  const held = useRef<Bar>(null);
  const hold = ({ active }: Pick<ResizeEndEvent, 'active'>): void =>
    void (held.current = active.data.current.bar);

  function onDragEnd(event: DragEndEvent): void {
    const [bar, rowId] = [held.current, event.over && String(event.over.id)];
    const start = event.active.data.current.getSpanFromDragEvent?.(event)?.start;
    if (!bar || start === undefined) return;
    if (rowId && rowId !== bar.rowId && ![rowId, bar.rowId].includes(KITCHEN_ROW))
      moveToRow(bar, rowId);
    else if (Math.abs(event.delta.x) >= MOUSE_DRAG_PX)
      moveTo(bar, { start, end: start + sizeOf(bar.span) });
  }

  function onResizeEnd(event: ResizeEndEvent): void {
    const span = event.active.data.current.getSpanFromResizeEvent?.(event);
    if (held.current && span && event.delta.x !== 0) moveTo(held.current, span);
  }

  return (
    <>
      <div className="flex shrink-0 items-center gap-1 border-b p-2">
        <IconButton
          label={t('earlier')}
          icon={ChevronLeft}
          onClick={() => setRange(panned(range, -0.5))}
        />
        <Button onClick={() => setRange(rangeAround(serverNow(), sizeOf(range)))}>
          {t('now')}
        </Button>
        <IconButton
          label={t('later')}
          icon={ChevronRight}
          onClick={() => setRange(panned(range, 0.5))}
        />
        <IconButton
          label={t('zoomOut')}
          icon={ZoomOut}
          onClick={() => setRange(zoomed(range, 2))}
        />
        <IconButton
          label={t('zoomIn')}
          icon={ZoomIn}
          onClick={() => setRange(zoomed(range, 0.5))}
        />
        <p
          data-range
          className="px-1 font-semibold tabular-nums max-sm:text-xs sm:px-2 lg:shrink-0"
        >
          {formats.dateTime(range.start)} – {formats.time(range.end)}
        </p>
        <p id="timeline-help" className="ml-auto max-w-xl text-xs text-soft max-lg:hidden">
          {t('help')}
        </p>
      </div>
      <div tabIndex={0} className="min-h-0 flex-1 overflow-y-auto -outline-offset-2">
        <TimelineContext
          id="timeline"
          range={range}
          sidebarWidth={isNarrow ? 92 : 144}
          rangeGridSizeDefinition={GRID}
          usePanStrategy={useWheelAndTouch}
          useResizeAnimation
          sensors={useSensors(useSensor(PointerSensor, POINTER))}
          collisionDetection={pointerWithin}
          autoScroll={{ threshold: { x: 0, y: 0.1 } }}
          accessibility={{ announcements: SILENT }}
          onRangeChanged={changeRange}
          onDragStart={(event) => hold(event as DragEndEvent)}
          onResizeStart={hold}
          onDragEnd={(event) => onDragEnd(event as DragEndEvent)}
          onResizeEnd={onResizeEnd}
        >
          <Rows />
        </TimelineContext>
      </div>
    </>
  );
}

export function Timeline(): ReactNode {
  const t = useTranslations('shell');
  // The first range is built round the server's time, which comes with the orders.
  const isLoaded = useOrdersState((state) => state.isLoaded);
  return (
    <>
      <h1 className="sr-only">{t('screens.timeline')}</h1>
      <FilterBar />
      {isLoaded ? <Plan /> : <Skeleton className="m-3 h-64" />}
    </>
  );
}
