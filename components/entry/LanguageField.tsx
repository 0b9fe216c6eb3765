'use client';

import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/domain/languages';
import { SelectField } from '../ui/Field';
import { useLanguageSwitch } from '../ui/use-language-switch';

export function LanguageField(): ReactNode {
  const t = useTranslations('common');
  const switchTo = useLanguageSwitch();
  return (
    <SelectField
      label={t('language')}
      name="language"
      defaultValue={useLocale()}
      onChange={(event) => switchTo(event.target.value)}
    >
      {LANGUAGES.map((language) => (
        <option key={language} value={language}>
          {LANGUAGE_NAMES[language]}
        </option>
      ))}
    </SelectField>
  );
}
