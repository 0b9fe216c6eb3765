'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { LocationEdit } from '@/lib/api/location';
import { parseDecimal, writeDecimal } from '@/lib/client/typed-decimal';
import { percentOf, taxWithin } from '@/lib/domain/money';
import { SettingsHeading } from '../settings/SettingsParts';
import { Field } from '../ui/Field';
import { ErrorNotice } from '../ui/Notice';
import { Segmented } from '../ui/Segmented';
import { useFormats } from '../ui/use-formats';
import { SettingForm } from './SettingForm';
import { useSettingDraft } from './use-setting-draft';

/** In minor units, which make a likely price in any currency. */
const EXAMPLE_PRICE = 1000;

function parseRate(text: string): number | null {
  const percent = parseDecimal(text.replace(/%\s*$/, '').trim() || '0');
  return percent !== null && percent <= 100 ? percent : null;
}

function Example({ percent, isIncluded }: { percent: number; isIncluded: boolean }): ReactNode {
  const t = useTranslations('tax');
  const { money } = useFormats();
  const currency = useOrdersState(({ location }) => location.currency);
  const tax = (isIncluded ? taxWithin : percentOf)(EXAMPLE_PRICE, percent);
  const amounts = {
    price: money(EXAMPLE_PRICE, currency),
    tax: money(tax, currency),
    total: money(EXAMPLE_PRICE + (isIncluded ? 0 : tax), currency),
  };
  return (
    <p className="rounded-lg bg-lane p-3">{percent === 0 ? t('none') : t('example', amounts)}</p>
  );
}

export function TaxSettings(): ReactNode {
  const t = useTranslations();
  const { locale } = useFormats();
  const { taxPercent, isTaxIncluded } = useOrdersState(({ location }) => location);
  const written = (percent: number): string => (percent === 0 ? '' : writeDecimal(percent, locale));
  const { draft, setDraft, ...state } = useSettingDraft({
    rate: written(taxPercent),
    isIncluded: isTaxIncluded,
  });
  const percent = parseRate(draft.rate);

  function finish(): LocationEdit | null {
    if (percent === null) return null;
    setDraft({ ...draft, rate: written(percent) });
    return { taxPercent: percent, isTaxIncluded: draft.isIncluded };
  }

  return (
    <>
      <SettingsHeading title={t('settings.tax.title')} lead={t('settings.tax.lead')} />
      <SettingForm {...state} finish={finish}>
        <div className="grid items-end gap-4 lg:grid-cols-[12rem_1fr]">
          <Field
            label={t('tax.rate')}
            inputMode="decimal"
            placeholder="0"
            aria-invalid={percent === null}
            value={draft.rate}
            onChange={({ target }) => setDraft({ ...draft, rate: target.value })}
          />
          <Segmented
            label={t('tax.way')}
            value={draft.isIncluded ? 'included' : 'added'}
            options={[
              ['included', t('tax.included')],
              ['added', t('tax.added')],
            ]}
            onChange={(way) => setDraft({ ...draft, isIncluded: way === 'included' })}
          />
        </div>
        {percent === null ? (
          <ErrorNotice>{t('tax.notARate')}</ErrorNotice>
        ) : (
          <Example percent={percent} isIncluded={draft.isIncluded} />
        )}
      </SettingForm>
    </>
  );
}
