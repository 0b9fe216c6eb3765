'use client';

import { BookOpen, Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { MAX_MINUTES } from '@/lib/api/limits';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { modifiersIn, type Options } from '@/lib/client/typed-options';
import { modifiersWrittenIn } from '@/lib/domain/modifiers';
import { parseAmount, toDecimal } from '@/lib/domain/money';
import { SoldOutMenu } from '../menu/SoldOutMenu';
import { valuesOf } from '../menu/use-menu';
import { ModifierInput } from '../order-form/ModifierInput';
import { moneyAttributes } from '../order-form/MoneyInput';
import { Button, IconButton } from '../ui/Button';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { RemoveButton } from './RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

interface DialogProps {
  item?: MenuItemDto;
  menu: MenuItemDto[];
  onClose: () => void;
}

function DishDialog({ item, menu, onClose }: DialogProps): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const { currency, prepMinutes } = useOrdersState(({ location }) => location);
  // The options' prices are minor units of the currency that the dialog opened with.
  const [optionsCurrency] = useState(currency);
  const [options, setOptions] = useState<Options>({ modifiers: item?.modifiers ?? [] });
  return (
    <FormDialog
      title={item?.name ?? t('menu.add')}
      action={t('common.save')}
      requestFor={({ name = '', price = '', category, station, sku, ...values }) => {
        const body = {
          name,
          category,
          station,
          sku,
          modifiers: modifiersWrittenIn(modifiersIn(options), optionsCurrency, currency),
          price: parseAmount(price, currency) ?? 0,
          prepMinutes: Number(values.prepMinutes) || null,
        };
        return item
          ? requestTo(api.menu.edit, { slug, id: item.id, body })
          : requestTo(api.menu.add, { slug, body });
      }}
      onClose={onClose}
    >
      <Field
        label={t('common.name')}
        name="name"
        required
        data-autofocus
        defaultValue={item?.name}
      />
      <div className="grid grid-cols-2 gap-4">
        <Field
          label={t('menu.price')}
          name="price"
          {...moneyAttributes(currency)}
          defaultValue={item && toDecimal(item.price, currency)}
        />
        <Field
          label={t('menu.prepMinutes')}
          name="prepMinutes"
          type="number"
          min={1}
          max={MAX_MINUTES}
          placeholder={String(prepMinutes)}
          defaultValue={item?.prepMinutes ?? ''}
        />
        {(['category', 'station'] as const).map((name) => (
          <div key={name}>
            <Field
              label={t(`menu.${name}`)}
              name={name}
              list={name}
              defaultValue={item?.[name] ?? ''}
            />
            <datalist id={name}>
              {valuesOf(menu, name).map((value) => (
                <option key={value} value={value} />
              ))}
            </datalist>
          </div>
        ))}
      </div>
      <Field
        label={t('menu.sku')}
        hint={t('menu.skuHint')}
        name="sku"
        defaultValue={item?.sku ?? ''}
      />
      <div className="grid gap-1">
        <p className="font-medium">{t('orderForm.options')}</p>
        <ModifierInput
          options={options}
          currency={optionsCurrency}
          staysOnEnter
          onChange={setOptions}
        />
      </div>
    </FormDialog>
  );
}

export function MenuSettings(): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { slug } = useOrderStore();
  const currency = useOrdersState(({ location }) => location.currency);
  const menu = useApiQuery(api.menu.list, { slug });
  const [editing, setEditing] = useState<{ item?: MenuItemDto }>();

  const detailOf = ({ price, category, station, prepMinutes }: MenuItemDto): ReactNode => (
    <Joined
      parts={[
        formats.money(price, currency),
        category,
        station,
        prepMinutes && t('common.minutes', { count: prepMinutes }),
      ]}
    />
  );

  return (
    <>
      <SettingsHeading title={t('settings.menu.title')} lead={t('settings.menu.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setEditing({})}>
          {t('menu.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={menu}>
        {({ items }) => (
          <SettingsList empty={[BookOpen, t('menu.empty')]}>
            {items.map((item) => (
              <SettingsRow key={item.id} name={item.name} detail={detailOf(item)}>
                <SoldOutMenu item={item} />
                <IconButton
                  label={t('common.editThing', { name: item.name })}
                  icon={Pencil}
                  onClick={() => setEditing({ item })}
                />
                <RemoveButton
                  name={item.name}
                  consequence={t('menu.removeHelp')}
                  request={requestTo(api.menu.remove, { slug, id: item.id })}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {editing && (
        <DishDialog
          item={editing.item}
          menu={menu.data?.items ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
