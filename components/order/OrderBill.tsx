import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { adjustmentOf, includedTaxOf, lineTotal } from '@/lib/domain/order-total';
import { useFormats } from '../ui/use-formats';
import { LineText } from './OrderLines';
import { changeDue, collectionOf } from '@/lib/domain/payment';
import { Joined } from '../ui/UserText';
import { AmountDue } from './AmountDue';
import { useChargeLabel } from './use-charge-label';

export function OrderBill({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('order');
  const formats = useFormats();
  const { method, tendered } = order.payment;
  const { amountPaid, paymentLabel, includedTaxPercent: percent } = order;
  const labelOf = useChargeLabel();
  const adjustment = adjustmentOf(order);

  const row = (
    key: string | number,
    label: ReactNode,
    amount: number,
    className = 'text-soft',
  ): ReactNode => (
    <li key={key} className={`flex justify-between gap-4 ${className}`}>
      {label}
      <span className="whitespace-nowrap tabular-nums">
        {formats.money(amount, order.currency)}
      </span>
    </li>
  );

  return (
    <ul className="grid gap-1.5">
      {order.items.map((line) =>
        row(line.id, <LineText line={line} />, lineTotal(line), 'pb-1 text-base'),
      )}
      {order.charges.map((charge, index) => row(index, labelOf(charge), charge.amount))}
      {order.tip > 0 && row('tip', t('tip'), order.tip)}
      {adjustment !== 0 &&
        row(
          'adjustment',
          t(order.total === order.tip && adjustment > 0 ? 'unusedDiscount' : 'adjustment'),
          adjustment,
        )}
      {row('total', t('total'), order.total, 'mt-1 border-t pt-2.5 text-base font-semibold')}
      {percent !== null && row('tax', t('includedTax', { percent }), includedTaxOf(order))}
      {amountPaid !== null && row('paid', t('amountPaid'), amountPaid)}
      <li className="text-soft empty:hidden">
        {collectionOf(order) !== 'check' && (
          <Joined parts={[method && t(`payment.${method}`), paymentLabel]} />
        )}
      </li>
      <li className="empty:hidden">
        <AmountDue order={order} />
      </li>
      {method === 'CASH' && tendered !== null && row('tendered', t('paysWith'), tendered)}
      {changeDue(order) > 0 && row('change', t('changeDue'), changeDue(order), 'font-semibold')}
    </ul>
  );
}
