import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { SelectField } from '../ui/Field';
import { useMenu, valuesOf } from './use-menu';

export function StationField({
  current,
  ...select
}: { current?: string | null } & ComponentProps<'select'>): ReactNode {
  const t = useTranslations('kitchen');
  const stations = new Set([...(current ? [current] : []), ...valuesOf(useMenu(), 'station')]);
  return (
    <SelectField label={t('station')} name="station" {...select}>
      <option value="">{t('expo')}</option>
      {[...stations].sort().map((station) => (
        <option key={station}>{station}</option>
      ))}
    </SelectField>
  );
}
