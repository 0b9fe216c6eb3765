import type { ReactNode } from 'react';
import { PlaceRestaurant } from '../dispatch/DispatchMap';
import { WarningNotice } from '../ui/Notice';

/** Says why the restaurant's pin is needed, and offers to place it. */
export function MissingPin({ children }: { children: string }): ReactNode {
  return (
    <WarningNotice>
      <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
        <p className="min-w-48 flex-1">{children}</p>
        <div className="text-ink">
          <PlaceRestaurant />
        </div>
      </div>
    </WarningNotice>
  );
}
