import type { App } from '../context';
import { newId } from '../ids';
import { isUnavailability } from './unavailability';

/** Larger than most real changes, so that the last crumbs of a full disk do not pass for room. */
const PROBE_BYTES = 256 * 1024;

/** On a full disk reads go on working, so screens must be told apart that nothing is being saved. */
export class WriteHealth {
  isSaving = true;

  noteFault(error: unknown): void {
    if (isUnavailability(error)) this.isSaving = false;
  }
}

/** Finds the end of an outage, even when nobody is trying to save anything. */
export async function probeWrites({ db, writes, now }: App): Promise<void> {
  if (writes.isSaving) return;
  const id = newId();
  await db.idempotencyRecord.createMany({
    data: { id, fingerprint: '', outcome: ' '.repeat(PROBE_BYTES), at: now() },
  });
  await db.idempotencyRecord.deleteMany({ where: { id } });
  writes.isSaving = true;
}
