import { useEffect, useState, type ReactNode } from 'react';
import { MOUSE_DRAG_PX } from '../ui/drag-sensors';
import { select, selectedIds } from '../order/selection';

function cardsTouching(box: DOMRect): string[] {
  return [...document.querySelectorAll<HTMLElement>('[data-board] [data-order-id]')].flatMap(
    (card) => {
      const { left, right, top, bottom } = card.getBoundingClientRect();
      // A mounted card can lie beyond its column's edge, where nobody means to select it.
      const view = card.closest('[data-scroller]')?.getBoundingClientRect() ?? box;
      const isTouched =
        left < box.right &&
        right > box.left &&
        Math.max(top, view.top) < Math.min(box.bottom, view.bottom) &&
        Math.min(bottom, view.bottom) > Math.max(box.top, view.top);
      return isTouched ? (card.dataset.orderId ?? []) : [];
    },
  );
}

/** Ctrl- or Cmd-dragging on the board draws a rectangle that selects the cards it touches. */
export function Marquee(): ReactNode {
  const [box, setBox] = useState<DOMRect | null>(null);

  useEffect(() => {
    let gesture = new AbortController();

    function begin(start: MouseEvent): void {
      if (!(start.ctrlKey || start.metaKey) || !(start.target as Element).closest('[data-board]'))
        return;
      start.preventDefault();
      gesture = new AbortController();
      const options = { signal: gesture.signal, capture: true };
      const before = selectedIds();

      function stretch({ clientX, clientY }: MouseEvent): void {
        const drawn = new DOMRect(
          start.clientX,
          start.clientY,
          clientX - start.clientX,
          clientY - start.clientY,
        );
        if (Math.hypot(drawn.width, drawn.height) < MOUSE_DRAG_PX) return;
        setBox(drawn);
        select([...before, ...cardsTouching(drawn)]);
        addEventListener('click', swallow, options);
      }

      function end(): void {
        const ended = gesture;
        removeEventListener('mousemove', stretch, options);
        setBox(null);
        // The click that follows the release belongs to this gesture too.
        setTimeout(() => ended.abort());
      }

      addEventListener('mousemove', stretch, options);
      addEventListener('mouseup', end, options);
    }

    const swallow = (event: Event): void => event.stopPropagation();
    addEventListener('mousedown', begin);
    return () => {
      removeEventListener('mousedown', begin);
      gesture.abort();
    };
  }, []);

  if (!box) return null;
  const style = {
    left: box.left,
    top: box.top,
    width: Math.abs(box.width),
    height: Math.abs(box.height),
  };
  return (
    <div
      className="pointer-events-none fixed z-20 rounded border border-accent bg-accent/15"
      style={style}
    />
  );
}
