import type { ReactNode } from 'react';

/** On a dragged card, how many go with it. */
export function CountBadge({ count }: { count: number }): ReactNode {
  if (count < 2) return null;
  return (
    <span
      data-drag-count
      className="absolute -top-3 -left-2 grid h-7 min-w-7 place-items-center rounded-full bg-accent px-2 font-bold text-on-accent"
    >
      {count}
    </span>
  );
}
