'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { Opening } from '@/lib/domain/opening-hours';
import { SettingsHeading } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { DayHours, type Stretch } from './DayHours';
import { SettingForm } from './SettingForm';
import { useSettingDraft } from './use-setting-draft';

function weekOf(openings: Opening[]): Stretch[][] {
  return Array.from({ length: 7 }, (_, day) =>
    openings
      .filter(({ weekday }) => weekday === day)
      .map(({ opens, closes }) => ({ opens, closes })),
  );
}

export function HoursSettings(): ReactNode {
  const t = useTranslations();
  const saved = useOrdersState(({ location }) => location.openingHours);
  const { draft: week, setDraft: setWeek, ...state } = useSettingDraft(weekOf(saved));
  const openingHours = week.flatMap((day, weekday) =>
    day.map((stretch) => ({ weekday, ...stretch })),
  );
  const isAlwaysOpen = openingHours.length === 0;

  function setEveryDay(stretches: Stretch[], message: string): void {
    setWeek(week.map(() => stretches));
    toast(message, { action: { label: t('hours.undo'), onClick: () => setWeek(week) } });
  }

  return (
    <>
      <SettingsHeading title={t('settings.hours.title')} lead={t('settings.hours.lead')}>
        {!isAlwaysOpen && (
          <Button onClick={() => setEveryDay([], t('hours.cleared'))}>{t('hours.clear')}</Button>
        )}
      </SettingsHeading>
      <SettingForm {...state} finish={() => ({ openingHours })}>
        <p role="status" className="rounded-lg bg-lane p-3">
          {t(isAlwaysOpen ? 'hours.alwaysOpen' : 'hours.help')}
        </p>
        <div className="-my-1.5 divide-y">
          {week.map((stretches, weekday) => (
            <DayHours
              key={weekday}
              {...{ weekday, stretches, isAlwaysOpen }}
              onChange={(changed) => setWeek(week.with(weekday, changed))}
              onCopy={() => setEveryDay(stretches, t('hours.copied'))}
            />
          ))}
        </div>
      </SettingForm>
    </>
  );
}
