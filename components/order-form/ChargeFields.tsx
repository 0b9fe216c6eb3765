import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { DraftCharge } from '@/lib/client/order-draft';
import { IconButton } from '../ui/Button';
import { Segmented } from '../ui/Segmented';
import { useFormats } from '../ui/use-formats';
import { MoneyInput } from './MoneyInput';

const PERCENT_ATTRIBUTES = { pattern: '\\s*(100|\\d{0,2}([.,]\\d{0,4})?)\\s*', placeholder: '0' };

interface Props {
  charge: DraftCharge;
  /** What it comes to. */
  amount: number;
  currency: string;
  isNew: boolean;
  /** Null removes it. */
  onChange: (charge: DraftCharge | null) => void;
}

/** A discount, by percentage or amount, or any other charge. */
export function ChargeFields({ charge, amount, currency, isNew, onChange }: Props): ReactNode {
  const t = useTranslations('orderForm');
  const formats = useFormats();
  const isDiscount = charge.kind === 'discount';
  return (
    <div className="grid grid-cols-[1fr_6rem_auto] items-center gap-1.5">
      <input
        className="control"
        aria-label={t('charge')}
        placeholder={t('charge')}
        autoFocus={isNew && !isDiscount}
        required={charge.amount !== ''}
        pattern=".*\S.*"
        maxLength={200}
        value={charge.label}
        onChange={({ target }) => onChange({ ...charge, label: target.value })}
      />
      <MoneyInput
        aria-label={t(charge.isPercent ? 'percentOff' : isDiscount ? 'amountOff' : 'amount')}
        currency={currency}
        isSigned={!isDiscount}
        autoFocus={isNew && isDiscount}
        {...(charge.isPercent && PERCENT_ATTRIBUTES)}
        value={charge.amount}
        onChange={({ target }) => onChange({ ...charge, amount: target.value })}
      />
      <IconButton label={t('removeCharge')} icon={Trash2} onClick={() => onChange(null)} />
      {isDiscount && (
        <>
          <Segmented
            label={t('discountBy')}
            value={charge.isPercent ? 'percent' : 'amount'}
            options={[
              ['percent', '%'],
              ['amount', currency],
            ]}
            onChange={(by) => onChange({ ...charge, isPercent: by === 'percent' })}
          />
          <p className="col-span-2 text-right text-soft tabular-nums">
            {formats.money(amount, currency)}
          </p>
        </>
      )}
    </div>
  );
}
