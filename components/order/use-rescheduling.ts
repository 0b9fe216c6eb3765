import { useTranslations } from 'next-intl';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { Rescheduling } from '@/lib/api/order-input';
import { serverNow } from '@/lib/client/server-clock';
import { useFormats } from '../ui/use-formats';
import { useOrderCommands } from './order-commands';

export function useRescheduling(): (order: OrderListDto, to: Rescheduling['to']) => void {
  const t = useTranslations('timeline');
  const formats = useFormats();
  const store = useOrderStore();
  const commands = useOrderCommands();

  return ({ id: orderId, displayNumber: number, promisedAt, prepMinutes }, to) => {
    if (to.promisedAt === promisedAt && to.prepMinutes === prepMinutes) return;
    const from = { promisedAt, prepMinutes };
    store.submit({ kind: 'schedule', orderId, from, to });
    commands.offerUndo(
      t('rescheduled', {
        number,
        time: formats.timeFrom(serverNow(), to.promisedAt),
        minutes: to.prepMinutes,
      }),
      () => store.submit({ kind: 'schedule', orderId, from: to, to: from }),
    );
  };
}
