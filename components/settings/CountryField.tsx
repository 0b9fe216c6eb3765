import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '../ui/Field';
import { Skeleton } from '../ui/Notice';
import { useInBrowser } from '../ui/use-in-browser';
import { countriesIn } from './country-names';

export function CountryField({ country }: { country: string | null }): ReactNode {
  const t = useTranslations('settings.general');
  const locale = useLocale();
  // The server's names for countries can differ from the browser's.
  if (!useInBrowser()) return <Skeleton className="h-22" />;

  return (
    <SelectField
      label={t('country')}
      hint={t('countryHint')}
      name="country"
      defaultValue={country ?? ''}
    >
      <option value="">{t('countryOfZone')}</option>
      {countriesIn(locale).map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
