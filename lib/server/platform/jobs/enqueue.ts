import type { Change } from '../context';
import { newSortableId } from '../ids';

interface NewJob {
  /** One of `app.jobKinds`. */
  kind: string;
  targetId: string;
  lane: string;
  orderId?: string;
  payload?: string;
  delayMs?: number;
}

export async function enqueue(
  { tx, location, now, nextSeq }: Change,
  { delayMs = 0, payload = '', ...job }: NewJob,
): Promise<void> {
  await tx.job.create({
    select: { id: true },
    data: {
      ...job,
      // Jobs with one seq run in the order of their ids.
      id: newSortableId(),
      payload,
      locationId: location.id,
      seq: nextSeq(),
      status: 'pending',
      runAt: new Date(+now + delayMs),
      createdAt: now,
    },
  });
}
