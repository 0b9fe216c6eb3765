'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { MAX_STOPS, PHOTO_KEPT_DAYS } from '@/lib/api/limits';
import { DISPATCH_MODES, PROMISE_MODES } from '@/lib/domain/dispatch/modes';
import { SettingForm } from '../pricing/SettingForm';
import { useSettingDraft } from '../pricing/use-setting-draft';
import { SettingsHeading } from '../settings/SettingsParts';
import { CheckField, Field } from '../ui/Field';
import { Segmented } from '../ui/Segmented';

export function DispatchSettings(): ReactNode {
  const t = useTranslations('settings.dispatch');
  const { dispatchMode, promiseMode, maxStops, isDoorPhotoRequired } = useOrdersState(
    ({ location }) => location,
  );
  const { draft, setDraft, ...state } = useSettingDraft({
    dispatchMode,
    promiseMode,
    maxStops: String(maxStops),
    isDoorPhotoRequired,
  });
  return (
    <>
      <SettingsHeading title={t('title')} lead={t('lead')} />
      <SettingForm {...state} finish={() => ({ ...draft, maxStops: Number(draft.maxStops) })}>
        <div className="grid gap-1">
          <p className="font-medium">{t('dispatchMode')}</p>
          <Segmented
            label={t('dispatchMode')}
            value={draft.dispatchMode}
            options={DISPATCH_MODES.map((mode) => [mode, t(`modes.${mode}`)])}
            onChange={(mode) => setDraft({ ...draft, dispatchMode: mode })}
          />
          <p className="text-soft">{t(`hints.${draft.dispatchMode}`)}</p>
        </div>
        <Field
          label={t('maxStops')}
          hint={t('maxStopsHint')}
          type="number"
          required
          min={1}
          max={MAX_STOPS}
          value={draft.maxStops}
          onChange={({ target }) => setDraft({ ...draft, maxStops: target.value })}
        />
        <div className="grid gap-1">
          <p className="font-medium">{t('promiseMode')}</p>
          <Segmented
            label={t('promiseMode')}
            value={draft.promiseMode}
            options={PROMISE_MODES.map((mode) => [mode, t(`modes.${mode}`)])}
            onChange={(mode) => setDraft({ ...draft, promiseMode: mode })}
          />
          <p className="text-soft">{t(`hints.${draft.promiseMode}`)}</p>
        </div>
        <CheckField
          label={t('doorPhoto')}
          hint={t('doorPhotoHint', { days: PHOTO_KEPT_DAYS })}
          checked={draft.isDoorPhotoRequired}
          onChange={({ target }) => setDraft({ ...draft, isDoorPhotoRequired: target.checked })}
        />
      </SettingForm>
    </>
  );
}
