import type { App } from '../context';
import { newId } from '../ids';

/** Larger than most real changes, so that the last crumbs of a full disk do not pass for room. */
const PROBE_BYTES = 256 * 1024;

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
