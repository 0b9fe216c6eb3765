import { setImmediate as nextTurn } from 'node:timers/promises';
import type { z } from 'zod';
import type { ImportOptions, ImportProgress, ImportSummary } from '@/lib/api/imports';
import type { Change, Scope } from '../../platform/context';
import { problemOf } from '../../platform/http/problem-response';
import { logFault } from '../../platform/monitoring/log';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import type { RowReader } from './row-reader';
import type { Sheet } from './sheet';

export const MAX_LISTED = 1000;
/** A batch holds the location's lock, so it is kept short enough that a move hardly notices. */
const BATCH_SIZE = 10;

export type OnProgress = (progress: ImportProgress) => void;

export interface Entry<T> {
  value: T;
  /** Its first row, which takes the blame for a refusal. */
  row: RowReader;
}

/** Checks a read value as the API would. Null if it, or any of its rows, has a problem. */
export function checked<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  rows: [RowReader, ...RowReader[]],
): z.output<Schema> | null {
  if (rows.some(({ isFaulty }) => isFaulty)) return null;
  const { data, error } = schema.safeParse(value);
  for (const { path, message } of error?.issues ?? []) {
    const row = (path[0] === 'items' && rows[Number(path[1])]) || rows[0];
    row.complain('invalid', '', `${path.findLast((part) => typeof part === 'string')}: ${message}`);
  }
  return data ?? null;
}

interface Plan<T> {
  sheet: Sheet;
  entries: Entry<T>[];
  isKnown: (change: Change, value: T) => Promise<boolean>;
  insert: (change: Change, value: T) => Outcome<unknown>;
}

export async function storeEntries<T>(
  scope: Scope,
  plan: Plan<T>,
  { dryRun }: ImportOptions,
  onProgress?: OnProgress,
): Outcome<ImportSummary> {
  const { sheet, entries } = plan;
  const counts = { created: 0, duplicates: 0 };
  for (let done = 0; done < entries.length; done += BATCH_SIZE) {
    onProgress?.({ done, total: entries.length });
    const gone = await changeLocation({ ...scope, retry: undefined }, async (change) => {
      for (const { value, row } of entries.slice(done, done + BATCH_SIZE)) {
        const isKnown = await plan.isKnown(change, value);
        const outcome =
          isKnown || dryRun ? null : await change.attempt(() => plan.insert(change, value));
        if (isRefusal(outcome)) row.complain('invalid', '', outcome.detail);
        else counts[isKnown ? 'duplicates' : 'created']++;
      }
      return null;
    });
    if (gone) return gone;
    // SQLite answers without ever yielding, which would keep every other request out.
    await nextTurn();
  }
  const problems = sheet.problems.sort((a, b) => a.row - b.row);
  return {
    ...counts,
    problems: problems.slice(0, MAX_LISTED),
    problemCount: problems.length,
    mapping: sheet.mapping,
  };
}

/** Replies with the result or, if asked, with lines of progress that end in it. */
export async function replyToImport<T>(
  scope: Scope,
  { progress }: ImportOptions,
  run: (onProgress?: OnProgress) => Outcome<T>,
): Outcome<T | Response> {
  // An import makes no copies by itself. This only gives a repeated request its first reply.
  const once = async (onProgress?: OnProgress): Outcome<T> => {
    const result = await run(onProgress);
    return scope.retry ? changeLocation(scope, async () => result) : result;
  };
  if (!progress) return once();

  let isHeard = true;
  const lines = new ReadableStream<string>({
    cancel: () => void (isHeard = false),
    async start(stream) {
      const write = (line: unknown): void =>
        void (isHeard && stream.enqueue(`${JSON.stringify(line)}\n`));
      const result = await once((step) => (stream.desiredSize ?? 0) > 0 && write(step)).catch(
        (error: unknown) => {
          logFault(scope.app.log, 'importing', error);
          return refuse(
            'unavailable',
            'The import stopped part of the way. Send the file again: nothing is doubled.',
          );
        },
      );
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
