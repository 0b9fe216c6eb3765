import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Draft } from '@/lib/client/order-draft';
import { parseAmount } from '@/lib/domain/money';
import { PAYMENT_METHODS } from '@/lib/domain/order-kinds';
import { Field, SelectField } from '../ui/Field';
import { useFormats } from '../ui/use-formats';
import type { FormState } from './form-state';
import { moneyAttributes } from './MoneyInput';

export function PaymentFields({ form, total }: { form: FormState; total: number }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { draft, set, bind } = form;
  const { currency } = form.ordering;
  const amountIn = (text = ''): number => parseAmount(text, currency) ?? 0;
  const change = amountIn(draft.tendered) - Math.max(0, total - amountIn(draft.amountPaid));
  const changeMethod = (method: Draft['method']): void =>
    set({ method, ...(method === 'PREPAID' && draft.amountPaid && { amountPaid: '' }) });

  return (
    <div className="grid grid-cols-2 gap-3">
      <SelectField
        {...bind('method')}
        onChange={({ target }) => changeMethod(target.value as Draft['method'])}
      >
        {PAYMENT_METHODS.map((method) => (
          <option key={method} value={method}>
            {t(`order.payment.${method}`)}
          </option>
        ))}
        <option value="">{t('orderForm.unknownPayment')}</option>
      </SelectField>
      {draft.method === 'CASH' && (
        <Field
          {...moneyAttributes(currency)}
          {...bind('tendered')}
          hint={change > 0 && `${t('order.changeDue')} ${formats.money(change, currency)}`}
        />
      )}
      {draft.amountPaid !== undefined && (
        <Field
          {...moneyAttributes(currency)}
          label={t('order.amountPaid')}
          placeholder={draft.method === 'PREPAID' ? t('orderForm.allPaid') : undefined}
          value={draft.amountPaid}
          onChange={({ target }) => set({ amountPaid: target.value })}
        />
      )}
    </div>
  );
}
