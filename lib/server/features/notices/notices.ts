import type { NoticeDto } from '@/lib/api/notices';
import { newId } from '../../platform/ids';
import { notFound, type Outcome } from '../../platform/refusal';
import type { Change } from '../../platform/write/change-location';
import { changeTopic } from '../../platform/write/change-topic';
import type { Scope } from '../../platform/write/scope';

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

export async function listNotices({ app, location }: Scope): Promise<NoticeDto[]> {
  const rows = await app.db.notice.findMany({
    where: { locationId: location.id },
    orderBy: { at: 'desc' },
    take: MAX_SHOWN,
  });
  return rows.map(({ id, kind, subject, orderNumber, jobId }) => ({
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
