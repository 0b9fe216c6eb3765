import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { isUndecided } from '@/lib/domain/failed-delivery';
import { buttonClass } from '../ui/Button';
import { isSecondOfDoubleClick } from './double-click';
import { showPrompt } from './prompts';

interface Props {
  order: OrderListDto;
  className?: string;
}

/** The next step for an order that was turned away: a decision, or word that it is back. */
export function FailedDeliveryButton({ order, className = '' }: Props): ReactNode {
  const t = useTranslations('failedDelivery');
  const store = useOrderStore();
  const { id, version } = order;
  const isOpen = isUndecided(order);

  function step(event: MouseEvent): void {
    if (isSecondOfDoubleClick(event)) return;
    if (isOpen) return showPrompt({ kind: 'failedDelivery', orderId: id });
    const body = { decision: 'is_back', version } as const;
    const request = requestTo(api.riders.decide, { slug: store.slug, id, body });
    store.submit({ kind: 'form', orderId: id, request });
  }

  return (
    <button
      type="button"
      className={`${buttonClass(isOpen ? 'primary' : 'tinted', '')} ${className}`}
      onClick={step}
    >
      {t(isOpen ? 'decide' : 'isBack')}
    </button>
  );
}
