import clsx from 'clsx';
import { Banknote, CreditCard, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { isFinished } from '@/lib/domain/order-status';
import { collectionOf } from '@/lib/domain/payment';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';

const ICONS = { cash: Banknote, courier: Banknote, card: CreditCard, check: TriangleAlert };

/** What must be taken when an open order is handed over, and how. */
export function AmountDue({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const formats = useFormats();
  const collection = collectionOf(order);
  if (!collection || isFinished(order.status)) return null;
  const Icon = ICONS[collection];
  const isUnclear = collection === 'check';
  const amount = formats.money(order.amountDue, order.currency);
  return (
    <span
      className={clsx(
        'flex items-start gap-1 font-semibold tabular-nums',
        isUnclear ? 'text-warn' : 'text-ink',
      )}
    >
      <Icon className="mt-0.5" />
      <span className="min-w-0">
        <Joined parts={[t(`collect.${collection}`, { amount }), isUnclear && order.paymentLabel]} />
      </span>
    </span>
  );
}
