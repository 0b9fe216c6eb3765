import { useTranslations } from 'next-intl';
import { useId, type ReactNode, type ComponentProps } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { MAX_MINUTES } from '@/lib/api/limits';
import type { MenuItemDto } from '@/lib/api/menu';
import { moneyAttributes } from '../order-form/MoneyInput';
import { Field } from '../ui/Field';
import type { DishDraft } from './dish-draft';
import { filledRows } from './draft-rows';
import { valuesOf } from './use-menu';

interface Props {
  draft: DishDraft;
  dishes: MenuItemDto[];
  onChange: (changes: Partial<DishDraft>) => void;
}

type TextField = 'name' | 'price' | 'category' | 'station' | 'prepMinutes' | 'sku';

/** What every dish has, whatever its sizes and options. */
export function DishFields({ draft, dishes, onChange }: Props): ReactNode {
  const t = useTranslations();
  const id = useId();
  const { currency, prepMinutes } = useOrdersState(({ location }) => location);
  const hasSizes = filledRows(draft.sizes).length > 0;
  const bound = (field: TextField): ComponentProps<'input'> => ({
    value: draft[field],
    onChange: (event) => onChange({ [field]: event.target.value }),
  });

  return (
    <div className="grid grid-cols-2 gap-4 sm:grid-cols-4">
      <Field
        className="col-span-2 sm:col-span-3"
        label={t('common.name')}
        required
        data-autofocus
        {...bound('name')}
      />
      <Field
        label={t('menu.price')}
        {...moneyAttributes(currency)}
        {...bound('price')}
        {...(hasSizes && { disabled: true, value: '', placeholder: t('menu.pricedBySize') })}
      />
      {(['category', 'station'] as const).map((field) => (
        <div key={field}>
          <Field label={t(`menu.${field}`)} list={id + field} {...bound(field)} />
          <datalist id={id + field}>
            {valuesOf(dishes, field).map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        </div>
      ))}
      <Field
        label={t('menu.prepMinutes')}
        type="number"
        min={1}
        max={MAX_MINUTES}
        placeholder={String(prepMinutes)}
        {...bound('prepMinutes')}
      />
      <Field
        className="col-span-2 sm:col-span-1"
        label={t('menu.sku')}
        hint={t('menu.skuHint')}
        {...bound('sku')}
      />
    </div>
  );
}
