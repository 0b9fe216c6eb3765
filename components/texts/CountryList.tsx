import { X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { countriesIn } from '../settings/country-names';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/Field';
import { WarningNotice } from '../ui/Notice';

interface Props {
  codes: string[];
  onChange: (codes: string[]) => void;
}

export function CountryList({ codes, onChange }: Props): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const countries = useMemo(() => countriesIn(locale), [locale]);
  const isAllowed = ({ code }: { code: string }): boolean => codes.includes(code);
  return (
    <div className="grid gap-2 border-t pt-4">
      <SelectField
        label={t('texts.countries')}
        hint={t('texts.countriesHint')}
        value=""
        onChange={({ target }) => onChange([...codes, target.value])}
      >
        <option value="">{t('texts.addCountry')}</option>
        {countries
          .filter((country) => !isAllowed(country))
          .map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
      </SelectField>
      {codes.length === 0 && <WarningNotice>{t('texts.noCountries')}</WarningNotice>}
      <ul className="flex flex-wrap gap-1.5 empty:hidden">
        {countries.filter(isAllowed).map(({ code, name }) => (
          <li key={code}>
            <Button
              tone="tinted"
              aria-label={t('common.removeThing', { name })}
              onClick={() => onChange(codes.filter((other) => other !== code))}
            >
              {name}
              <X />
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
