import { useLayoutEffect, useState, type RefObject } from 'react';

/** The height of the rows in the grid of tickets. */
export const ROW_PX = 4;
const GAP_PX = 6;

/**
 * How many of the grid's thin rows a ticket needs. Spanning just those, each ticket is put by the
 * grid under the shortest column, in the rail's order. No browser needs CSS masonry for that.
 */
export function useRowSpan(ticket: RefObject<HTMLElement | null>): number {
  const [rows, setRows] = useState(1);
  useLayoutEffect(() => {
    const element = ticket.current;
    if (!element) return;
    const measure = (): void => setRows(Math.ceil((element.offsetHeight + GAP_PX) / ROW_PX));
    const resizing = new ResizeObserver(measure);
    resizing.observe(element);
    measure();
    return () => resizing.disconnect();
  }, [ticket]);
  return rows;
}
