import type { GridSizeDefinition, Range, UsePanStrategy } from 'dnd-timeline';
import { useEffect } from 'react';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/domain/time';

const MIN_RANGE_MS = 30 * MINUTE_MS;
const MAX_RANGE_MS = DAY_MS;

/** The closer the zoom, the finer the grid. */
export const GRID: GridSizeDefinition[] = [
  { value: MINUTE_MS, maxRangeSize: 1.25 * HOUR_MS },
  { value: 5 * MINUTE_MS, maxRangeSize: 5 * HOUR_MS },
  { value: 15 * MINUTE_MS },
];

export function rangeAround(nowMs: number, sizeMs: number): Range {
  return { start: nowMs - sizeMs / 5, end: nowMs + (sizeMs * 4) / 5 };
}

export function sizeOf({ start, end }: Range): number {
  return end - start;
}

export function isAllowed(range: Range): boolean {
  return sizeOf(range) >= MIN_RANGE_MS && sizeOf(range) <= MAX_RANGE_MS;
}

export function zoomed(range: Range, factor: number): Range {
  const size = Math.min(MAX_RANGE_MS, Math.max(MIN_RANGE_MS, sizeOf(range) * factor));
  return rangeAround(range.start + sizeOf(range) / 5, size);
}

export function panned({ start, end }: Range, share: number): Range {
  const byMs = (end - start) * share;
  return { start: start + byMs, end: end + byMs };
}

/** Sideways wheel or a drag on the background pans; Ctrl with the wheel, or a pinch, zooms. */
export const useWheelAndTouch: UsePanStrategy = ({ timelineRef }, pan) => {
  useEffect(() => {
    const element = timelineRef.current;
    if (!element) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    const pointers = new Map<number, number>();

    function onWheel(event: WheelEvent): void {
      const isZoom = event.ctrlKey || event.metaKey;
      const deltaX = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
      if (!isZoom && Math.abs(deltaX) <= (event.shiftKey ? 0 : Math.abs(event.deltaY))) return;
      event.preventDefault();
      pan(
        isZoom
          ? { clientX: event.clientX, deltaX: 0, deltaY: event.deltaY }
          : { deltaX, deltaY: 0 },
      );
    }

    function onMove({ pointerId, clientX }: PointerEvent): void {
      const before = pointers.get(pointerId);
      if (before === undefined) return;
      const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
      pointers.set(pointerId, clientX);
      if (other === undefined) pan({ deltaX: before - clientX, deltaY: 0 });
      else
        pan({
          clientX: (clientX + other) / 2,
          deltaX: 0,
          deltaY: 3 * (Math.abs(before - other) - Math.abs(clientX - other)),
        });
    }

    function onDown({ target, pointerId, clientX }: PointerEvent): void {
      if (!(target as Element).closest('[data-order-id]')) pointers.set(pointerId, clientX);
    }

    element.addEventListener('wheel', onWheel, options);
    element.addEventListener('pointerdown', onDown, options);
    addEventListener('pointermove', onMove, options);
    for (const type of ['pointerup', 'pointercancel'] as const)
      addEventListener(type, ({ pointerId }) => pointers.delete(pointerId), options);
    return () => listening.abort();
  }, [timelineRef, pan]);
};
