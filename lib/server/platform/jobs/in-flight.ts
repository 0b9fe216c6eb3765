import type { App } from '../context';
import { logFault } from '../monitoring/log';

/** Work that this server has started and not finished, by the id of what it is for. */
export type InFlight = Map<string, Promise<void>>;

/** Starts `work` without waiting for it, unless some is in flight for this id. Faults are logged. */
export function startOnce(
  app: App,
  inFlight: InFlight,
  { id, doing }: { id: string; doing: string },
  work: () => Promise<void>,
): void {
  if (inFlight.has(id)) return;
  const working = work().catch((error: unknown) => {
    logFault(app.log, doing, error);
    app.writes.noteFault(error);
  });
  inFlight.set(
    id,
    working.finally(() => inFlight.delete(id)),
  );
}
