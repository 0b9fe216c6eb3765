import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { changesAt, isChangedAt, type TicketChange } from '@/lib/domain/tickets';
import { typeLabel } from '../order/order-labels';
import { useFormats } from '../ui/use-formats';
import { linesAt } from '@/lib/domain/tickets';
import { Sentence } from '../ui/UserText';

const MAX_NAMED = 3;

/** Where the order now stands, if that is not simply with the cooks. */
function standingOf(order: OrderListDto, kinds: TicketChange['kind'][]) {
  if (order.status === 'CANCELLED') return 'cancelled';
  if (order.status === 'RECEIVED' || order.releaseAt) return 'waiting';
  if (order.status === 'PICKED_UP' || order.status === 'DELIVERED') return 'gone';
  return kinds.includes('WITHDRAWN') || kinds.includes('REINSTATED') ? 'backOn' : null;
}

/** Says in words what has changed, at the top of a ticket. */
export function TicketNews({
  order,
  station,
}: {
  order: OrderListDto;
  station: string | null;
}): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const kinds = changesAt(order, station).map(({ kind }) => kind);
  const standing = standingOf(order, kinds);
  if (!standing && !isChangedAt(order, station)) return null;

  // A long ticket may have the line itself out of sight.
  const lines = linesAt(order, station).flatMap(({ mark, quantity, name }) =>
    mark ? `${t(`order.mark.${mark.kind}`)}: ${quantity}× ${name}` : [],
  );
  const news = [
    kinds.includes('ALLERGY') &&
      t(order.allergyNote ? 'kitchen.news.allergy' : 'kitchen.news.noAllergy'),
    kinds.includes('NOTES') && t(order.notes ? 'kitchen.news.notes' : 'kitchen.news.noNotes'),
    kinds.includes('TYPE') && t('kitchen.news.type', { type: typeLabel(t, order) }),
    kinds.includes('TIME') &&
      t('kitchen.news.time', { time: formats.timeFrom(order.placedAt, order.promisedAt) }),
    ...(lines.length > MAX_NAMED ? [t('kitchen.news.lines')] : lines),
  ].filter((text) => text !== false);
  const texts = [
    ...(standing ? [t(`kitchen.news.${standing}`)] : []),
    ...(standing === 'cancelled' ? [] : news),
  ];
  const isGrave = standing === 'cancelled' || kinds.includes('ALLERGY');
  return (
    <div
      role="alert"
      className={clsx(
        'rounded-t-[inherit] px-2.5 py-1.5 text-[0.9em] font-bold',
        isGrave ? 'bg-alarm text-white' : 'bg-warn-tint text-warn',
      )}
    >
      {(texts.length > 0 ? texts : [t('kitchen.news.lines')]).map((text) => (
        <p key={text}>
          <Sentence userTexts={order.items.map(({ name }) => name)}>{text}</Sentence>
        </p>
      ))}
    </div>
  );
}
