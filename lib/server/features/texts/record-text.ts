import type { NoticeDto } from '@/lib/api/notices';
import type { TextOutcome } from '@/lib/api/texts';
import type { Occasion } from '@/lib/domain/texts/occasions';
import type { Change } from '../../platform/context';
import { raiseNotice, withdrawNotices } from '../notices/notices';
import { providerOf } from './call-provider';
import { readTexting } from './texting';

export interface TextKey {
  orderId: string;
  occasion: Occasion;
}

function noticeKindFor({ status, reason }: TextOutcome): NoticeDto['kind'] | null {
  if (status === 'unknown') return 'text_unknown';
  if (status !== 'failed') return null;
  return reason === 'credentials' || reason === 'unreachable' ? 'texts_failing' : 'text_failed';
}

/** Puts what became of a text in its order's history, and tells staff if it went wrong. */
export async function recordText(
  change: Change,
  key: TextKey,
  outcome: TextOutcome,
): Promise<void> {
  const { tx, now, publish } = change;
  const { status, reason = null, code = null } = outcome;
  await tx.text.updateMany({
    where: key,
    data: { status, reason, code, at: now, ...(status === 'failed' && { body: null }) },
  });
  publish({ type: 'changed', data: { topic: 'texts' } });

  const kind = noticeKindFor(outcome);
  const texting = kind && (await readTexting(change));
  if (!kind || !texting) return;
  const subject = providerOf(texting.account).name;
  // While every text fails, one notice stands for them all.
  if (kind === 'texts_failing') await withdrawNotices(change, { kind, subject });
  const order = await tx.order.findUnique({ where: { id: key.orderId } });
  await raiseNotice(change, { kind, subject, orderNumber: order?.displayNumber });
}
