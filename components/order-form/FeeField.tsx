import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isPlaceSettled } from '@/lib/client/draft-doubts';
import { toDecimal } from '@/lib/domain/money';
import { Button } from '../ui/Button';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import type { FormState } from './form-state';
import { MoneyInput } from './MoneyInput';

/** The zone's fee until someone types another. One that differs from the zone's offers the way back. */
export function FeeField({ form }: { form: FormState }): ReactNode {
  const t = useTranslations('orderForm');
  const formats = useFormats();
  const { draft, original, ordering, price, set } = form;
  const { currency, labels, zones } = ordering;
  const own = draft.charges.find(({ kind }) => kind === 'fee');
  const others = draft.charges.filter((charge) => charge !== own);
  const isSettled = isPlaceSettled(draft, original);
  const zone = isSettled ? null : price.zone;
  if (draft.type !== 'DELIVERY' || !(own?.label || (zones.length > 0 && !isSettled))) return null;

  // A sender's own charge for delivery is not marked as one.
  const mayBeCharged = original?.charges.some(({ kind, amount }) => !kind && Number(amount) > 0);
  const label = own?.label || labels.fee;
  const type = (amount: string): void =>
    set({ charges: [...others, { id: own?.id ?? 'fee', kind: 'fee', label, amount }] });
  return (
    <>
      <label className="grid grid-cols-[1fr_6rem] items-center gap-3 text-soft">
        <span>
          <Joined parts={[label, zone?.name]} />
        </span>
        <MoneyInput
          currency={currency}
          value={own?.amount ?? (zone ? toDecimal(zone.fee, currency) : '')}
          onChange={({ target }) => type(target.value)}
        />
      </label>
      {mayBeCharged && !isSettled && <p className="font-medium text-warn">{t('mayBeCharged')}</p>}
      {zone && zone.fee !== price.deliveryFee && (
        <Button tone="tinted" onClick={() => set({ charges: others })}>
          {t('useZoneFee', { fee: formats.money(zone.fee, currency) })}
        </Button>
      )}
    </>
  );
}
