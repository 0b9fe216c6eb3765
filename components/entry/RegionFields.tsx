'use client';

import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { guessRegion, type Region } from '@/lib/client/guess-region';
import { SelectField } from '../ui/Field';
import { Skeleton } from '../ui/Notice';
import { useInBrowser } from '../ui/use-in-browser';

function choices(kind: 'timeZone' | 'currency', current: string): string[] {
  return [...new Set([current, ...Intl.supportedValuesOf(kind)])].sort();
}

/** Time zone and currency. Without `region`, they start from the browser's best guess. */
export function RegionFields({ region }: { region?: Region }): ReactNode {
  const t = useTranslations('common');
  const locale = useLocale();
  if (!useInBrowser()) return <Skeleton className="h-17" />;

  const { timeZone, currency } = region ?? guessRegion();
  const names = new Intl.DisplayNames(locale, { type: 'currency' });
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(17rem,100%),1fr))] gap-4">
      <SelectField label={t('timeZone')} name="timeZone" defaultValue={timeZone}>
        {choices('timeZone', timeZone).map((zone) => (
          <option key={zone} value={zone}>
            {zone.replaceAll('_', ' ')}
          </option>
        ))}
      </SelectField>
      <SelectField label={t('currency')} name="currency" defaultValue={currency}>
        {choices('currency', currency).map((code) => (
          <option key={code} value={code}>
            {code} · {names.of(code)}
          </option>
        ))}
      </SelectField>
    </div>
  );
}
