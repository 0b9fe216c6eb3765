import { Banknote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { CashHeld } from '@/lib/api/riders';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { useOrderCommands } from '../order/order-commands';
import { Button } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';

/** The cash that riders have collected and not yet handed in. */
export function CashPanel(): ReactNode {
  const t = useTranslations('dispatch');
  const formats = useFormats();
  const commands = useOrderCommands();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const delivered = useOrdersState(({ ordersByStatus }) => ordersByStatus.DELIVERED);
  const { data, reload } = useApiQuery(api.riders.cash, { slug }, { refetchOn: delivered });
  if (!data?.cash.length) return null;

  async function settle({
    orderIds,
    riderId,
    riderName: name,
    amount,
    currency,
  }: CashHeld): Promise<void> {
    const record = (isSettled: boolean): Promise<boolean> =>
      send(
        requestTo(api.riders.settle, { slug, body: { orderIds, isSettled, riderId, amount } }),
      ).finally(reload);
    if (await record(true))
      commands.offerUndo(
        t('settled', { name, amount: formats.money(amount, currency) }),
        () => void record(false),
      );
  }

  return (
    <section aria-label={t('cashHeld')} className="grid gap-1 rounded-xl border p-1.5 pl-3">
      <h2 className="flex items-center gap-2 pt-1.5 font-semibold">
        <Banknote />
        {t('cashHeld')}
      </h2>
      {data.cash.map((held) => (
        <div key={held.riderId + held.currency} className="flex items-center gap-3">
          <span className="flex-1">
            <bdi>{held.riderName}</bdi>
          </span>
          <b className="whitespace-nowrap tabular-nums">
            {formats.money(held.amount, held.currency)}
          </b>
          <Button onClick={() => settle(held)}>{t('settle')}</Button>
        </div>
      ))}
    </section>
  );
}
