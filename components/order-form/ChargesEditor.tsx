import { Plus, Trash2 } from 'lucide-react';
import { nanoid } from 'nanoid';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { DraftCharge } from '@/lib/client/order-draft';
import { Button, IconButton } from '../ui/Button';
import { MoneyInput } from './MoneyInput';

interface Props {
  charges: DraftCharge[];
  currency: string;
  onChange: (charges: DraftCharge[]) => void;
}

export function ChargesEditor({ charges, currency, onChange }: Props): ReactNode {
  const t = useTranslations('orderForm');
  const [addedId, setAddedId] = useState<string>();

  function add(): void {
    const id = nanoid(8);
    setAddedId(id);
    onChange([...charges, { id, label: '', amount: '' }]);
  }

  return (
    <div className="grid justify-items-start gap-2">
      {charges.map((charge) => {
        const set = (fields: Partial<DraftCharge>): void =>
          onChange(charges.map((other) => (other === charge ? { ...other, ...fields } : other)));
        return (
          <div key={charge.id} className="grid w-full grid-cols-[1fr_5.5rem_auto] gap-1.5">
            <input
              className="control"
              aria-label={t('charge')}
              placeholder={t('charge')}
              autoFocus={charge.id === addedId}
              required={charge.amount !== ''}
              maxLength={200}
              value={charge.label}
              onChange={(event) => set({ label: event.target.value })}
            />
            <MoneyInput
              aria-label={t('amount')}
              currency={currency}
              isSigned
              value={charge.amount}
              onChange={(event) => set({ amount: event.target.value })}
            />
            <IconButton
              label={t('removeCharge')}
              icon={Trash2}
              onClick={() => onChange(charges.filter((other) => other !== charge))}
            />
          </div>
        );
      })}
      <Button tone="quiet" icon={Plus} onClick={add}>
        {t('addCharge')}
      </Button>
    </div>
  );
}
