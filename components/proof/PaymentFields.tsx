import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { RiderStop } from '@/lib/api/rider-page';
import type { Formats } from '@/lib/client/formats';
import { writeDecimal } from '@/lib/client/typed-decimal';
import { DOOR_METHODS, type DoorMethod } from '@/lib/domain/doorstep';
import { toDecimal } from '@/lib/domain/money';
import { changeDue } from '@/lib/domain/payment';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { Segmented } from '../ui/Segmented';
import { readPayment, type PaymentDraft } from './door-payment';

interface Props {
  stop: RiderStop;
  formats: Formats;
  draft: PaymentDraft;
  onChange: (draft: PaymentDraft) => void;
}

export function PaymentFields({ stop, formats, draft, onChange }: Props): ReactNode {
  const t = useTranslations('rider');
  const { currency } = stop;
  const { tip, method } = readPayment(stop, draft);
  const change = method === 'CASH' ? changeDue(stop) : 0;
  const isKeepingChange = change > 0 && tip === change;
  const due = stop.amountDue + tip;

  function keepChange(): void {
    const tipText = writeDecimal(Number(toDecimal(change, currency)), formats.locale);
    onChange({ ...draft, tipText });
  }

  return (
    <>
      <div className="flex flex-wrap items-end gap-2">
        <Field
          label={t('door.tip', { currency })}
          className="flex-1 basis-24"
          inputMode="decimal"
          value={draft.tipText}
          onChange={({ target }) => onChange({ ...draft, tipText: target.value })}
        />
        {change > 0 && (
          <Button tone={isKeepingChange ? 'tinted' : 'plain'} onClick={keepChange}>
            {t('door.keepChange', { amount: formats.money(change, currency) })}
          </Button>
        )}
      </div>
      {due > 0 && (
        <div className="grid gap-1">
          <p className="font-medium tabular-nums">
            {t('door.paid', { amount: formats.money(due, currency) })}
          </p>
          <Segmented
            label={t('door.paidBy')}
            value={method ?? ('' as DoorMethod)}
            options={DOOR_METHODS.map((option) => [option, t(`door.methods.${option}`)])}
            onChange={(paidBy) =>
              onChange({ tipText: isKeepingChange ? '' : draft.tipText, paidBy })
            }
          />
        </div>
      )}
    </>
  );
}
