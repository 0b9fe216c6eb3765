import { BACKUP_NOTICE_KINDS, type NoticeDto } from '@/lib/api/notices';
import type { Change, Scope } from '../../platform/context';
import type { Job } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

const MAX_SHOWN = 50;

interface NewNotice extends Pick<NoticeDto, 'kind' | 'subject'> {
  orderNumber?: string;
  jobId?: string;
}

export async function raiseNotice(
  { tx, location, now, publish }: Change,
  notice: NewNotice,
): Promise<void> {
  await tx.notice.createMany({
    data: { ...notice, id: newId(), locationId: location.id, at: now },
  });
  publish({ type: 'changed', data: { topic: 'notices' } });
}

/** Takes down the notices that match, once what they say is no longer so. */
export async function withdrawNotices(
  { tx, location, publish }: Change,
  matching: NewNotice,
): Promise<void> {
  const { count } = await tx.notice.deleteMany({ where: { ...matching, locationId: location.id } });
  if (count > 0) publish({ type: 'changed', data: { topic: 'notices' } });
}

/** Raises a notice in place of any that says the same. */
export async function renewNotice(change: Change, notice: NewNotice): Promise<void> {
  await withdrawNotices(change, notice);
  await raiseNotice(change, notice);
}

export async function listNotices({ app, location }: Scope): Promise<NoticeDto[]> {
  const rows = await app.db.notice.findMany({
    where: { locationId: location.id },
    orderBy: { at: 'desc' },
    take: MAX_SHOWN,
  });
  // A phone has room for one or two, and an order cannot wait as a backup can.
  const canWait = ({ kind }: { kind: string }): number =>
    Number(BACKUP_NOTICE_KINDS.some((backup) => backup === kind));
  return rows
    .sort((a, b) => canWait(a) - canWait(b))
    .map(({ id, kind, subject, orderNumber, jobId }) => ({
      id,
      kind: kind as NoticeDto['kind'],
      subject,
      orderNumber,
      canRetry: jobId !== null,
    }));
}

export function closeNotice(
  scope: Scope,
  id: string,
  { isRetried }: { isRetried: boolean },
): Outcome<null> {
  return changeTopic(scope, 'notices', async ({ tx, now }) => {
    const notice = await tx.notice.findUnique({ where: { id, locationId: scope.location.id } });
    if (!notice) return notFound('notice');
    await tx.notice.delete({ where: { id } });
    if (isRetried && notice.jobId) {
      await tx.job.updateMany({
        where: { id: notice.jobId, status: 'failed' },
        data: { status: 'pending', attempts: 0, runAt: now },
      });
    }
    return null;
  });
}

/** Shows a job that was given up on, with a way to try it again. A target that is gone needs none. */
export async function raiseJobNotice(
  change: Change,
  job: Job,
  kind: NoticeDto['kind'],
  target: { name: string } | null,
): Promise<void> {
  if (!target) return;
  const order = await change.tx.order.findUnique({ where: { id: job.orderId ?? '' } });
  await raiseNotice(change, {
    kind,
    subject: target.name,
    orderNumber: order?.displayNumber,
    jobId: job.id,
  });
}
