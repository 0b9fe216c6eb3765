import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { MAX_OPTIONS } from '@/lib/api/limits';
import { toDecimal } from '@/lib/domain/money';
import type { ModifierKind } from '@/lib/domain/order-kinds';
import { MoneyInput } from '../order-form/MoneyInput';
import { CheckField } from '../ui/Field';
import { DraftRows, KindSelect } from './DraftRows';
import { blankOption, type OptionRow } from './group-draft';

interface Props {
  rows: OptionRow[];
  sizeNames: string[];
  /** The kind of the options for which none has been chosen. */
  kind: ModifierKind;
  onChange: (rows: OptionRow[]) => void;
}

export function OptionRows({ rows, sizeNames, kind, onChange }: Props): ReactNode {
  const t = useTranslations('menu');
  const currency = useOrdersState(({ location }) => location.currency);
  return (
    <DraftRows
      kind="option"
      rows={rows}
      maxRows={MAX_OPTIONS}
      blank={blankOption}
      inherit={({ price, sizePrices }) => ({ price, sizePrices })}
      onChange={onChange}
    >
      {(row, set, label) => (
        <>
          <div className="flex flex-wrap items-end gap-2 empty:hidden">
            {sizeNames.map((size, index) => (
              <label key={size} className="grid w-22 text-xs text-soft">
                <bdi className="truncate" title={size}>
                  {size}
                </bdi>
                <MoneyInput
                  aria-label={t('rows.sizePrice', { row: label, size })}
                  currency={currency}
                  isSigned
                  enterKeyHint="next"
                  placeholder={row.price || toDecimal(0, currency)}
                  value={row.sizePrices[index] ?? ''}
                  onChange={({ target }) =>
                    set({
                      sizePrices: sizeNames.map((_, at) =>
                        at === index ? target.value : (row.sizePrices[at] ?? ''),
                      ),
                    })
                  }
                />
              </label>
            ))}
          </div>
          <div className="flex gap-3">
            <KindSelect
              label={t('rows.kind', { row: label })}
              value={row.kind ?? kind}
              onChange={(kind) => set({ kind })}
            />
            <CheckField
              label={t('isDefault')}
              aria-label={t('rows.isDefault', { row: label })}
              checked={row.isDefault}
              onChange={(event) => set({ isDefault: event.target.checked })}
            />
          </div>
        </>
      )}
    </DraftRows>
  );
}
