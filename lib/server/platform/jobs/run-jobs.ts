import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '../context';
import { logFault } from '../monitoring/log';
import type { InFlight } from './in-flight';

/** A job that calls many outside services starts each call in `inFlight`, and waits for none. */
type Run = (app: App, inFlight: InFlight, stopping: AbortSignal) => Promise<void>;

export type TimedJob = [run: Run, everyMs: number];

/** Runs the jobs until the signal aborts, and resolves once those in progress have finished. */
export async function runJobs(app: App, jobs: TimedJob[], signal: AbortSignal): Promise<void> {
  // Each sleeping job listens to the signal, as does the caller. Node takes over ten for a leak.
  setMaxListeners(jobs.length + 1, signal);
  const loops = jobs.map(async ([job, everyMs]) => {
    const inFlight: InFlight = new Map();
    while (!signal.aborted) {
      await job(app, inFlight, signal).catch((error: unknown) => {
        logFault(app.log, job.name, error);
        app.writes.noteFault(error);
      });
      await sleep(everyMs, null, { signal }).catch(() => {});
    }
    await Promise.all(inFlight.values());
  });
  await Promise.all(loops);
}
