import { Plus } from 'lucide-react';
import { nanoid } from 'nanoid';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { DraftCharge } from '@/lib/client/order-draft';
import { adjustmentOf, includedTaxOf, subtotalOf } from '@/lib/domain/order-total';
import { useChargeLabel } from '../order/use-charge-label';
import { Button } from '../ui/Button';
import { useFormats } from '../ui/use-formats';
import { ChargeFields } from './ChargeFields';
import { FeeField } from './FeeField';
import type { FormState } from './form-state';
import { MoneyInput } from './MoneyInput';

/** From the dishes' sum down to the total: discounts and other charges, the fee, tax and the tip. */
export function ChargesEditor({ form, total }: { form: FormState; total: number }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const labelOf = useChargeLabel();
  const { draft, ordering, price, set } = form;
  const { charges, tip } = draft;
  const [addedId, setAddedId] = useState<string>();
  const adjustment = adjustmentOf({ ...price, total });
  const { includedTaxPercent: percent } = price;

  function add(charge: Omit<DraftCharge, 'id' | 'amount'>): void {
    const id = nanoid(8);
    setAddedId(id);
    set({ charges: [...charges, { ...charge, id, amount: '' }] });
  }

  const row = (label: string, amount: number): ReactNode => (
    <p key={label} className="flex justify-between gap-3 text-soft">
      <bdi>{label}</bdi>
      <span className="whitespace-nowrap tabular-nums">
        {formats.money(amount, ordering.currency)}
      </span>
    </p>
  );

  return (
    <div data-seldom className="grid grid-cols-1 gap-2 border-t pt-3">
      {row(t('order.subtotal'), subtotalOf(price.items))}
      {charges.map(
        (charge, index) =>
          charge.kind !== 'fee' &&
          charge.kind !== 'tax' && (
            <ChargeFields
              key={charge.id}
              charge={charge}
              amount={price.charges[index]?.amount ?? 0}
              currency={ordering.currency}
              isNew={charge.id === addedId}
              onChange={(next) =>
                set({
                  charges: charges.flatMap((other) => (other === charge ? (next ?? []) : other)),
                })
              }
            />
          ),
      )}
      <FeeField form={form} />
      {price.charges
        .filter(({ kind }) => kind === 'tax')
        .map((tax) => row(labelOf(tax), tax.amount))}
      {percent !== null &&
        row(t('order.includedTax', { percent }), includedTaxOf({ ...price, total }))}
      {adjustment !== 0 && form.original && row(t('order.adjustment'), adjustment)}
      {tip !== undefined && (
        <label className="grid grid-cols-[1fr_6rem] items-center gap-3 text-soft">
          {t('order.tip')}
          <MoneyInput
            currency={ordering.currency}
            autoFocus={addedId === 'tip'}
            value={tip}
            onChange={({ target }) => set({ tip: target.value })}
          />
        </label>
      )}
      <div className="-mx-2 flex flex-wrap *:gap-1 *:px-2">
        <Button
          tone="quiet"
          icon={Plus}
          onClick={() => add({ kind: 'discount', label: t('orderForm.discount'), isPercent: true })}
        >
          {t('orderForm.discount')}
        </Button>
        <Button tone="quiet" icon={Plus} onClick={() => add({ label: '' })}>
          {t('orderForm.addCharge')}
        </Button>
        {tip === undefined && (
          <Button
            tone="quiet"
            icon={Plus}
            onClick={() => {
              setAddedId('tip');
              set({ tip: '' });
            }}
          >
            {t('order.tip')}
          </Button>
        )}
      </div>
    </div>
  );
}
