import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ImportOptions, ImportProgress, ImportSummary, RowProblem } from '@/lib/api/imports';
import type { Change, Scope } from '../../platform/context';
import type { Tx } from '../../platform/db/client';
import { isRefusal, refuse, type Outcome } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { giveWay } from '../../platform/write/give-way';
import { batchesOf, type Batching } from './batches';
import type { Entry, Job } from './reading/messages';
import { RowAccount } from './reading/row-account';

export interface Watcher {
  onProgress: (progress: ImportProgress) => void;
  isAbandoned: () => boolean;
}

/** How an entry stands to what is here already. */
export type Verdict = 'new' | 'duplicate' | { fault: RowProblem['fault']; name: string };

export interface Plan<T> extends Batching<T> {
  kind: Job['kind'];
  /** Gives each entry its verdict. It may give an entry another value, to be stored in its place. */
  judge: (db: Tx, entries: Entry<T>[]) => Promise<(Entry<T> & { verdict: Verdict })[]>;
  /** Gives each value's outcome. One that is refused leaves nothing behind, and spares the others. */
  store: (change: Change, values: T[]) => Promise<unknown[]>;
  /** Told of each entry that has no problem. */
  onAccepted: (value: T, isNew: boolean) => void;
}

/** Stores a file's entries as the worker reads them, so that the server never holds them all. */
export async function runImport<T>(
  scope: Scope,
  { bytes, options }: { bytes: Buffer; options: ImportOptions },
  plan: Plan<T>,
  watcher?: Watcher,
): Outcome<ImportSummary> {
  const { app } = scope;
  const account = new RowAccount();
  const counts = { created: 0, duplicates: 0 };

  /** Without a change, nothing is stored. */
  async function take(entries: Entry<T>[], change?: Change): Promise<null> {
    const judged = await plan.judge(change?.tx ?? app.db, entries);
    const fresh = judged.flatMap(({ value, verdict }) => (verdict === 'new' ? [value] : []));
    const outcomes = change && fresh.length > 0 ? await plan.store(change, fresh) : [];
    for (const { value, verdict, row, rowCount } of judged) {
      const isNew = verdict === 'new';
      const stored = isNew ? outcomes.shift() : null;
      const problem = isRefusal(stored)
        ? ({ fault: 'invalid', name: stored.detail } as const)
        : verdict;
      if (typeof problem === 'object') {
        account.complain(row, problem.fault, '', problem.name);
        account.count('problems', rowCount);
      } else {
        counts[isNew ? 'created' : 'duplicates']++;
        account.count(isNew ? 'imported' : 'duplicates', rowCount);
        plan.onAccepted(value, isNew);
      }
    }
    return null;
  }

  const { timeZone, dayStartsAt, currency } = scope.location;
  const job = {
    kind: plan.kind,
    options,
    location: { timeZone, dayStartsAt, currency },
    nowMs: +app.now(),
  };
  for await (const message of app.fileReaders.read<T>(job, bytes)) {
    if ('refusal' in message) {
      const { refusal } = message;
      if (options.dryRun || counts.created === 0) return refusal;
      return { ...refusal, detail: `${refusal.detail} The first ${counts.created} were imported.` };
    }
    if ('summary' in message) {
      account.add(message.summary);
      return { ...counts, ...message.summary, ...account.close() };
    }
    if (watcher?.isAbandoned()) break;
    const entries = 'entries' in message ? message.entries : [];
    if (options.dryRun) {
      if (entries.length > 0) await take(entries);
      // SQLite answers without ever yielding, which would keep every other request out.
      await nextTurn();
    } else {
      for (const batch of batchesOf(entries, plan)) {
        const gone = await changeLocation({ ...scope, retry: undefined }, (change) =>
          take(batch, change),
        );
        if (gone) return gone;
        await giveWay();
      }
    }
    watcher?.onProgress(message.progress);
  }
  return refuse('unavailable', 'The preview was stopped, since nobody was waiting for it.');
}
