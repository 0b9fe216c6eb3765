import type { ImportLimit, ImportOptions, ImportProgress, ImportSummary } from '@/lib/api/imports';
import type { DayRules } from '@/lib/domain/business-day';
import { refuse, type Refusal } from '../../../platform/refusal';

// What the server and the worker say to each other. It travels as JSON.

/** The file itself goes to the worker's standard input. */
export interface Job {
  kind: 'orders' | 'menu';
  options: ImportOptions;
  location: DayRules & { currency: string };
  nowMs: number;
}

/** An order or a dish that was read without a problem. */
export interface Entry<T> {
  value: T;
  /** Its first row, which takes the blame for a refusal. */
  row: number;
  rowCount: number;
}

/** All that can be said of a file without the database. */
export type FileSummary = Omit<ImportSummary, 'created' | 'duplicates'>;

/** After `entries`, the worker waits to be asked for more. A summary or a refusal is its last word. */
export type WorkerMessage<T> =
  | { progress: ImportProgress }
  | { entries: Entry<T>[]; progress: ImportProgress }
  | { summary: FileSummary }
  | { refusal: Refusal };

export function overLimit(path: ImportLimit, message: string): Refusal {
  return refuse('too_large', message, { errors: [{ path, message }] });
}

/** A question, named by the option that answers it. */
export function ambiguous(
  path: keyof ImportOptions,
  message: string,
  mapping?: Refusal['mapping'],
): Refusal {
  return refuse('ambiguous_file', message, { errors: [{ path, message }], mapping });
}
