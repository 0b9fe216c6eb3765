import type { ImportOptions } from '@/lib/api/imports';
import type { Scope } from '../../platform/context';
import { problemOf } from '../../platform/http/problem-response';
import { logFault } from '../../platform/monitoring/log';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import type { Watcher } from './run-import';

const PROGRESS_MS = 200;

/** Replies with the result or, if asked, with lines of progress that end in it. */
export async function replyToImport<T>(
  scope: Scope,
  { progress, dryRun }: ImportOptions,
  run: (watcher?: Watcher) => Outcome<T>,
): Outcome<T | Response> {
  // An import makes no copies by itself. This only gives a repeated request its first reply.
  const once = async (watcher?: Watcher): Outcome<T> => {
    const result = await run(watcher);
    return scope.retry ? changeLocation(scope, async () => result) : result;
  };
  if (!progress) return once();

  let isHeard = true;
  let toldAt = -Infinity;
  const lines = new ReadableStream<string>({
    cancel: () => void (isHeard = false),
    async start(stream) {
      const write = (line: unknown): void =>
        void (isHeard && stream.enqueue(`${JSON.stringify(line)}\n`));
      const watcher: Watcher = {
        onProgress(step) {
          if (performance.now() - toldAt < PROGRESS_MS || (stream.desiredSize ?? 0) <= 0) return;
          toldAt = performance.now();
          write(step);
        },
        // A real import goes on to its end, and so does a preview whose reply is kept for a retry.
        isAbandoned: () => !isHeard && dryRun && !scope.retry,
      };
      const result = await once(watcher).catch((error: unknown) => {
        logFault(scope.app.log, 'importing', error);
        return refuse(
          'unavailable',
          'The import stopped part of the way. Send the file again: nothing is doubled.',
        );
      });
      write(isRefusal(result) ? { problem: problemOf(result) } : { result });
      if (isHeard) stream.close();
    },
  });
  const headers = {
    'Content-Type': 'application/x-ndjson',
    'Cache-Control': 'no-store, no-transform',
    'X-Accel-Buffering': 'no',
  };
  return new Response(lines.pipeThrough(new TextEncoderStream()), { headers });
}
