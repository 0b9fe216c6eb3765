import { newId } from '../ids';
import type { Change } from '../write/change-location';

export type JobKindName = 'print' | 'write-back' | 'webhook';

interface NewJob {
  kind: JobKindName;
  targetId: string;
  lane: string;
  orderId?: string;
  payload?: string;
  delayMs?: number;
  /** Given for something that must happen once: a second job with this id is not made. */
  id?: string;
}

export async function enqueue(
  { tx, location, now, nextSeq }: Change,
  { id, delayMs = 0, payload = '', ...job }: NewJob,
): Promise<void> {
  if (id && (await tx.job.count({ where: { id } })) > 0) return;
  await tx.job.create({
    select: { id: true },
    data: {
      ...job,
      id: id ?? newId(),
      payload,
      locationId: location.id,
      seq: nextSeq(),
      status: 'pending',
      runAt: new Date(+now + delayMs),
      createdAt: now,
    },
  });
}
