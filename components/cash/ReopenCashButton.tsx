import { Banknote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { request } from '@/lib/client/request';
import { Button } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';

/** Makes an order's cash owed by its rider again, which must come before undoing its delivery. */
export function ReopenCashButton({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  if (!useMay('manage') || !order.isCashSettled) return null;

  async function reopen(): Promise<void> {
    const body = { orderIds: [order.id], isSettled: false };
    if (!(await send(requestTo(api.riders.settle, { slug, body })))) return;
    // A count with a difference is taken back whole, which the manager must be told.
    const reply = await request(requestTo(api.cash.holdings, { slug }));
    const isCountTakenBack =
      reply.ok &&
      reply.data.holdings.some(
        ({ orders, earlierCounts }) =>
          earlierCounts.length > 0 && orders.some(({ id }) => id === order.id),
      );
    toast(t('order.cashReopened', { rider: order.riderName ?? '' }), {
      description: isCountTakenBack ? t('cash.countAgain') : undefined,
    });
  }

  return (
    <Button icon={Banknote} onClick={reopen}>
      {t('order.reopenCash')}
    </Button>
  );
}
