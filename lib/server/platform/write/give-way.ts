import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE_MS = 2;
/** So that long work still gets on, however busy the server is. */
const MAX_PAUSES = 8;
const BUSY_SHARE = 0.5;

/**
 * Comes between the batches of long work, and waits until the process has little else to do. A
 * request needs several turns of the event loop, and would otherwise wait a whole batch for each.
 */
export async function giveWay(): Promise<void> {
  for (let pause = 0; pause < MAX_PAUSES; pause++) {
    const before = performance.eventLoopUtilization();
    await sleep(PAUSE_MS);
    if (performance.eventLoopUtilization(before).utilization < BUSY_SHARE) return;
  }
}
