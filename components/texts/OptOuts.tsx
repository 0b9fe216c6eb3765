import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { SettingsHeading } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { NumberStanding } from './NumberStanding';

export function OptOuts({ count }: { count: number }): ReactNode {
  const t = useTranslations('texts');
  const [number, setNumber] = useState('');
  return (
    <>
      <SettingsHeading level="h2" title={t('optOuts')} lead={t('optOutsLead', { count })} />
      <div className="grid gap-3 panel p-4 sm:p-5">
        <form
          className="flex items-end gap-2"
          onSubmit={withValues((values) => setNumber(values.number?.trim() ?? ''))}
        >
          <Field
            label={t('number')}
            className="flex-1"
            name="number"
            type="tel"
            required
            onChange={() => setNumber('')}
          />
          <Button type="submit">{t('lookUp')}</Button>
        </form>
        {number && <NumberStanding number={number} isAlwaysShown />}
      </div>
    </>
  );
}
