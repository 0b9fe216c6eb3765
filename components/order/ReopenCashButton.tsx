import { Banknote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';

/** Makes an order's cash owed by its rider again, which must come before undoing its delivery. */
export function ReopenCashButton({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const send = useActionMutation();
  const { slug } = useOrderStore();
  if (!useMay('manage') || !order.isCashSettled) return null;

  async function reopen(): Promise<void> {
    const body = { orderIds: [order.id], isSettled: false };
    if (await send(requestTo(api.riders.settle, { slug, body })))
      toast(t('cashReopened', { rider: order.riderName ?? '' }));
  }

  return (
    <Button icon={Banknote} onClick={reopen}>
      {t('reopenCash')}
    </Button>
  );
}
