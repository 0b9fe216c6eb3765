import { getScrollableAncestors } from '@dnd-kit/core';
import { create } from 'zustand';

/** A line with less than this in view cannot be read. */
const READABLE_PX = 20;
/** This much of a line's edge can be covered without hiding its words. */
const PADDING_PX = 8;
/** The strip that hangs under the head of a scrolled ticket. */
const STRIP_PX = 24;
/** Scrolling by less than a whole view keeps something familiar in it. */
const PAGE_SHARE = 0.75;

/** What a ticket's head and foot cover while they are pinned to the edges of the view. */
interface Covered {
  linesAbove: number;
  linesBelow: number;
  isAllergyAbove: boolean;
}

interface OutOfView {
  /** How many tickets have none of their dishes in view, on each side. */
  above: number;
  below: number;
  /** By the order's id. */
  covered: Record<string, Covered>;
}

const NOTHING: OutOfView = { above: 0, below: 0, covered: {} };

export const useOutOfView = create(() => NOTHING);

/** The grid on a wide screen, and the stack of panels on a narrow one. */
function scrollerOfTickets(): Element | undefined {
  return getScrollableAncestors(document.querySelector('[data-tickets] article'))[0];
}

function measure(grid: HTMLElement): OutOfView {
  const view = scrollerOfTickets()?.getBoundingClientRect();
  const found: OutOfView = { ...NOTHING, covered: {} };
  if (!view) return found;
  for (const ticket of grid.querySelectorAll<HTMLElement>('[data-order-id]')) {
    const boxesOf = (selector: string): DOMRect[] =>
      [...ticket.querySelectorAll(selector)].map((part) => part.getBoundingClientRect());
    const [[head], lines, [foot]] = [boxesOf('[data-head]'), boxesOf('li'), boxesOf('[data-foot]')];
    if (!head || !foot) continue;
    const top = Math.max(view.top, head.bottom + STRIP_PX);
    const bottom = Math.min(view.bottom, foot.top);
    const isUnderHead = (box: DOMRect): boolean => box.top + PADDING_PX < head.bottom;
    found.covered[ticket.dataset.orderId ?? ''] = {
      linesAbove: lines.filter(isUnderHead).length,
      linesBelow: lines.filter((line) => line.bottom - PADDING_PX > foot.top).length,
      isAllergyAbove: boxesOf('[data-allergy]').some(isUnderHead),
    };
    if (lines.every((line) => line.top + READABLE_PX > bottom)) found.below++;
    else if (lines.every((line) => line.bottom - READABLE_PX < top)) found.above++;
  }
  return found;
}

/** A ref for the grid of tickets, which keeps `useOutOfView` true as they scroll, grow and go. */
export function watchView(grid: HTMLElement | null): (() => void) | undefined {
  if (!grid) return undefined;
  let frame = 0;
  const refresh = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => useOutOfView.setState(measure(grid)));
  };
  const resizing = new ResizeObserver(refresh);
  const changing = new MutationObserver(refresh);
  for (const box of [grid, ...getScrollableAncestors(grid)]) resizing.observe(box);
  changing.observe(grid, { subtree: true, childList: true, attributeFilter: ['style'] });
  const listening = new AbortController();
  for (const type of ['scroll', 'transitionend'])
    addEventListener(type, refresh, { capture: true, signal: listening.signal });
  return () => {
    cancelAnimationFrame(frame);
    resizing.disconnect();
    changing.disconnect();
    listening.abort();
    useOutOfView.setState(NOTHING);
  };
}

export function scrollTickets(direction: 1 | -1): void {
  const scroller = scrollerOfTickets();
  scroller?.scrollBy({ top: direction * scroller.clientHeight * PAGE_SHARE });
}
