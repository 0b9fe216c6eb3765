import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { isRefusal } from '../../../platform/refusal';
import type { Layout } from './headings';
import type { Entry, Job, WorkerMessage } from './messages';
import { openSheet } from './open-sheet';
import { MENU_READER } from './read-menu';
import { ORDER_READER } from './read-orders';
import { summaryOf, type Reader } from './sheet';

// A program of its own, bundled as dist/import-worker.js. It reads one file, and has no database.

const ROWS_PER_BATCH = 400;

function send(message: WorkerMessage<unknown>): void {
  process.send?.(message);
}

async function read<L extends Layout, T>(job: Job, reader: Reader<L, T>): Promise<void> {
  const sheet = await openSheet(await buffer(process.stdin), reader.layouts, job, (done, total) =>
    send({ progress: { stage: 'reading', done, total } }),
  );
  if (isRefusal(sheet)) return send({ refusal: sheet });
  const entries = reader.read(sheet);
  if (isRefusal(entries)) return send({ refusal: entries });

  let batch: Entry<T>[] = [];
  let [done, sent] = [0, 0];
  const flush = async (): Promise<void> => {
    send({ entries: batch, progress: { stage: 'rows', done, total: sheet.rows.length } });
    [batch, sent] = [[], done];
    await once(process, 'message');
  };
  for (const { value, row, rowCount } of entries) {
    if (value === null) sheet.account.count('problems', rowCount);
    else batch.push({ value, row, rowCount });
    done += rowCount;
    if (done - sent >= ROWS_PER_BATCH) await flush();
  }
  if (done > sent) await flush();
  send({ summary: summaryOf(sheet) });
}

const [job] = (await once(process, 'message')) as [Job];
await (job.kind === 'orders' ? read(job, ORDER_READER) : read(job, MENU_READER));
