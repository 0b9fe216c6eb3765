import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useLook } from '@/contexts/ScreenContext';
import { VIEWS, type ScreenView } from '@/lib/domain/screen-views';

interface Props {
  view: ScreenView;
  parts: Record<string, ReactNode>;
  /** Padding and gaps. */
  className?: string;
}

/** Lays a view's parts side by side, as its saved screen says. On a narrow device they stack. */
export function Panels({
  view,
  parts,
  className = 'gap-2 p-2 2xl:gap-3 2xl:p-3',
}: Props): ReactNode {
  const { panels } = useLook() ?? VIEWS[view];
  return (
    <div
      className={clsx(
        'relative flex min-h-0 flex-1 max-lg:flex-col max-lg:overflow-y-auto',
        className,
      )}
    >
      {panels.map(({ id, width }) => (
        <div
          key={id}
          data-panel={id}
          className="flex flex-col max-lg:grow-0! lg:min-w-40 lg:basis-0"
          style={{ flexGrow: width }}
        >
          {parts[id]}
        </div>
      ))}
    </div>
  );
}
