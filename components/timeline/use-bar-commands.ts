import type { Span } from 'dnd-timeline';

import { useRunCommands } from '../dispatch/run-commands';
import { useRescheduling } from '../order/use-rescheduling';
import { timesFor, UNASSIGNED_ROW, type Bar } from './bars';

interface BarCommands {
  moveTo: (bar: Bar, span: Span) => void;
  moveToRow: (bar: Bar, rowId: string) => void;
}

/** A drag and its keys both come here. `bar` is as it was seen, so a change since is a conflict. */
export function useBarCommands(): BarCommands {
  const runs = useRunCommands();
  const reschedule = useRescheduling();
  return {
    moveTo: (bar, span) => span.end > span.start && reschedule(bar.order, timesFor(bar, span)),
    moveToRow: ({ order }, rowId) => runs.give([order.id], rowId === UNASSIGNED_ROW ? null : rowId),
  };
}
