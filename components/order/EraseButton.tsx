import { UserX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { Erasure } from '@/lib/api/reports';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { closeOrder } from '@/lib/client/url-state';
import { isFinished } from '@/lib/domain/order-status';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';

export function EraseButton({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('privacy');
  const { slug } = useOrderStore();
  const [isAsking, setAsking] = useState(false);
  const hasDetails =
    order.customer.name ?? order.customer.phone ?? order.address.text ?? order.notes;
  if (!useMay('manage') || !isFinished(order.status) || !hasDetails) return null;

  function report(erasure: Erasure): void {
    toast.success(t('erased', erasure));
    closeOrder();
  }

  return (
    <>
      <Button icon={UserX} onClick={() => setAsking(true)}>
        {t('erase')}
      </Button>
      {isAsking && (
        <FormDialog
          title={t('erase')}
          action={t('eraseAction')}
          tone="danger"
          requestFor={() => requestTo(api.reports.erase, { slug, id: order.id })}
          onDone={report}
          onClose={() => setAsking(false)}
        >
          <p>{t('eraseHelp')}</p>
        </FormDialog>
      )}
    </>
  );
}
