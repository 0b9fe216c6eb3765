import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { HistoryEntryDto, OrderDto } from '@/lib/api/order';
import type { TicketChange } from '@/lib/domain/tickets';
import { useFormats } from '../ui/use-formats';
import { statusLabel } from './order-labels';
import type { DoorstepRecord } from '@/lib/api/proof';
import { TextEntry } from '../texts/TextEntry';

export function OrderHistory({ order }: { order: OrderDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();

  function describeDoorstep({ isLeftAtDoor, tip, paidBy }: DoorstepRecord): string {
    const facts = [
      isLeftAtDoor && t('order.proof.leftAtDoor'),
      tip && t('order.proof.tip', { amount: formats.money(tip, order.currency) }),
      paidBy && t(`order.proof.paidBy.${paidBy}`),
    ];
    return facts.filter(Boolean).join(' · ');
  }

  function describe({
    type,
    to = 'RECEIVED',
    fields = [],
    reason,
    riderName = '',
    doorstep,
  }: HistoryEntryDto): string {
    if (type === 'acknowledged' && fields.length > 0) {
      const changes = fields.map((kind) => t(`order.ticketChange.${kind as TicketChange['kind']}`));
      return t('order.history.seen', { changes: formats.list(changes) });
    }
    const isRenumbered = type === 'undone' && fields.length > 0;
    const text =
      (doorstep && describeDoorstep(doorstep)) ||
      t(`order.history.${isRenumbered ? 'renumbered' : type}`, {
        status: statusLabel(t, to, order.type),
        rider: riderName,
        fields: formats.list(fields.map((field) => t(`order.field.${field as 'notes'}`))),
      });
    return reason ? `${text}: ${reason}` : text;
  }

  return (
    <ol className="grid gap-1.5">
      {order.history.map((entry, index) => (
        <li key={index} className="flex gap-3">
          <time
            dateTime={entry.at}
            title={formats.dateTime(entry.at)}
            className="whitespace-nowrap text-soft tabular-nums"
          >
            {formats.timeFrom(order.placedAt, entry.at)}
          </time>
          {entry.text ? (
            <TextEntry text={entry.text} />
          ) : (
            <p>
              <span className={clsx('font-medium', entry.undone && 'line-through')}>
                {describe(entry)}
              </span>
              <span className="text-soft">
                {' '}
                · <bdi>{entry.actor}</bdi>
              </span>
            </p>
          )}
        </li>
      ))}
    </ol>
  );
}
