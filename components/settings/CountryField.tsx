import countryToCurrency from 'country-to-currency';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '../ui/Field';
import { Skeleton } from '../ui/Notice';
import { useInBrowser } from '../ui/use-in-browser';

export function CountryField({ country }: { country: string | null }): ReactNode {
  const t = useTranslations('settings.general');
  const locale = useLocale();
  // The server's names for countries can differ from the browser's.
  if (!useInBrowser()) return <Skeleton className="h-22" />;

  const names = new Intl.DisplayNames(locale, { type: 'region' });
  const countries = Object.keys(countryToCurrency)
    .map((code) => ({ code, name: names.of(code) ?? code }))
    .sort((a, b) => a.name.localeCompare(b.name, locale));
  return (
    <SelectField
      label={t('country')}
      hint={t('countryHint')}
      name="country"
      defaultValue={country ?? ''}
    >
      <option value="">{t('countryOfZone')}</option>
      {countries.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
