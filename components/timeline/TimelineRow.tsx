import { clsx } from 'clsx';
import { useRow } from 'dnd-timeline';
import type { ReactNode } from 'react';
import { KITCHEN_ROW, type Bar } from './bars';
import { TimelineBar } from './TimelineBar';

const LANE_REM = 3;

interface Props {
  id: string;
  label: string;
  /** Bars that overlap in time lie in separate lanes. */
  lanes: Bar[][];
  rowIds: string[];
}

export function TimelineRow({ id, label, lanes, rowIds }: Props): ReactNode {
  const { setNodeRef, rowWrapperStyle, rowSidebarStyle, isOver, active } = useRow({ id });
  const isTarget = isOver && id !== KITCHEN_ROW && active?.data.current?.bar.rowId !== KITCHEN_ROW;
  return (
    <section aria-label={label} className="border-t" style={rowWrapperStyle}>
      <h2
        className="shrink-0 border-r bg-canvas p-3 font-semibold max-sm:pr-1 max-sm:text-xs"
        style={rowSidebarStyle}
      >
        <bdi>{label}</bdi>
      </h2>
      <div
        ref={setNodeRef}
        className={clsx('relative flex-1', isTarget && 'bg-accent-tint')}
        style={{ height: `${Math.max(1, lanes.length) * LANE_REM + 0.25}rem` }}
      >
        {/* One flat list, so that a bar keeps its element, and the focus, when it changes lane. */}
        {lanes
          .flatMap((bars, lane) => bars.map((bar) => ({ bar, lane })))
          .sort((a, b) => a.bar.id.localeCompare(b.bar.id))
          .map(({ bar, lane }) => (
            <div
              key={bar.id}
              className="pointer-events-none absolute inset-x-0 h-11 *:pointer-events-auto"
              style={{ top: `${lane * LANE_REM + 0.25}rem` }}
            >
              <TimelineBar bar={bar} rowIds={rowIds} />
            </div>
          ))}
      </div>
    </section>
  );
}
