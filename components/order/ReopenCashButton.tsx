import { Banknote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { Button } from '../ui/Button';
import { useSend } from '../ui/use-send';

/** Makes an order's cash owed by its rider again, which must come before undoing its delivery. */
export function ReopenCashButton({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const send = useSend();
  const path = `${useOrderStore().base}/cash`;
  if (!useMay('manage') || !order.isCashSettled) return null;

  async function reopen(): Promise<void> {
    const body = { orderIds: [order.id], isSettled: false };
    if (await send({ method: 'POST', path, body }))
      toast(t('cashReopened', { rider: order.riderName ?? '' }));
  }

  return (
    <Button icon={Banknote} onClick={reopen}>
      {t('reopenCash')}
    </Button>
  );
}
