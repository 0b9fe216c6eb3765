import type { Rejection } from '@/lib/client/answers';
import type { Formats } from '@/lib/client/formats';
import type { Verdict } from '@/lib/client/update-order-status';
import type { OrderStatus } from '@/lib/domain/order-status';
import { statusLabel, type Translate } from './order-labels';

/** Why the rules stopped these orders, in a sentence that names them. */
export function explainBlocked(
  t: Translate,
  formats: Formats,
  blocked: Verdict['blocked'],
  to: OrderStatus,
): string {
  const [only] = blocked;
  if (!only || blocked.length > 1) {
    const numbers = formats.list(blocked.map(({ order }) => order.displayNumber));
    return t('order.blocked.many', { numbers, to: statusLabel(t, to) });
  }
  const { order, obstacle } = only;
  return t(`order.blocked.${order.status === to ? 'already' : obstacle}`, {
    number: order.displayNumber,
    from: statusLabel(t, order.status, order.type),
    to: statusLabel(t, to),
  });
}

/** Why the server took an action back. `reason` words any problem that is not about the status. */
export function explainRejection(
  t: Translate,
  { problem, intent }: Rejection,
  number: string | undefined,
  reason: string,
): string {
  if (number === undefined) return t('order.rejected.new', { reason });
  if (intent.kind === 'run' && problem.code === 'stale' && problem.order?.riderName) {
    return t('order.rejected.taken', { number, rider: problem.order.riderName });
  }
  if (intent.kind === 'undo' && problem.code === 'stale' && problem.order?.status === intent.from) {
    return t('order.rejected.movedAgain', { number });
  }
  const isAboutStatus = ['move', 'undo', 'place', 'tick'].includes(intent.kind);
  if (problem.code !== 'stale' || !problem.order || !isAboutStatus) {
    return t('order.rejected.other', { number, reason });
  }
  return t('order.rejected.stale', {
    number,
    status: statusLabel(t, problem.order.status, problem.order.type),
  });
}
