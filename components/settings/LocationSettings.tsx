'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { MIN_RETENTION_DAYS } from '@/lib/api/limits';
import type { LocationDto, LocationEdit } from '@/lib/api/location';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { PlaceRestaurant } from '../dispatch/DispatchMap';
import { RegionFields } from '../entry/RegionFields';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { CountryField } from './CountryField';
import { SettingsHeading } from './SettingsParts';

const NUMBERS = [
  { name: 'prepMinutes', min: 1 },
  { name: 'travelMinutes', min: 0 },
  { name: 'waitMinutes', min: 0 },
  { name: 'capacity', min: 1 },
  { name: 'courierMinutes', min: 0 },
] as const;

export function LocationSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const location = useOrdersState((state) => state.location);
  const [shown, setShown] = useState(location);
  const { isBusy, problem, send } = useFormMutation();

  // Only what was changed here is sent, so that a colleague's change to another field stands.
  const save = withValues(async (values) => {
    const edited: LocationEdit = {
      name: values.name ?? shown.name,
      timeZone: values.timeZone ?? shown.timeZone,
      currency: values.currency ?? shown.currency,
      country: values.country || null,
      phone: values.phone || null,
      dayStartsAt: values.dayStartsAt ?? shown.dayStartsAt,
      prepMinutes: Number(values.prepMinutes),
      travelMinutes: Number(values.travelMinutes),
      waitMinutes: Number(values.waitMinutes),
      capacity: Number(values.capacity),
      courierMinutes: Number(values.courierMinutes),
      retentionDays: Number(values.retentionDays) || null,
    };
    const changes = Object.entries(edited).filter(
      ([name]) => name in values && values[name] !== String(shown[name as keyof LocationDto] ?? ''),
    );
    const reply = await send(
      requestTo(api.locations.edit, { slug, body: Object.fromEntries(changes) }),
    );
    if (!reply?.ok) return;
    setShown(reply.data);
    toast.success(t('common.saved'));
  });

  return (
    <>
      <SettingsHeading title={t('settings.general.title')} lead={t('settings.general.lead')} />
      <form key={JSON.stringify(shown)} className="grid gap-4 panel p-5" onSubmit={save}>
        <Field label={t('common.name')} name="name" required defaultValue={shown.name} />
        <Field
          label={t('settings.general.phone')}
          hint={t('settings.general.phoneHint')}
          name="phone"
          type="tel"
          defaultValue={shown.phone ?? ''}
        />
        <RegionFields region={shown} />
        <CountryField country={shown.country} />
        <div className="grid gap-4 sm:grid-cols-2">
          {NUMBERS.map(({ name, min }) => (
            <Field
              key={name}
              label={t(`settings.general.${name}`)}
              hint={t(`settings.general.${name}Hint`)}
              name={name}
              type="number"
              required
              min={min}
              max={600}
              defaultValue={shown[name]}
            />
          ))}
          <Field
            label={t('settings.general.dayStartsAt')}
            hint={t('settings.general.dayStartsAtHint')}
            name="dayStartsAt"
            type="time"
            required
            defaultValue={shown.dayStartsAt}
          />
        </div>
        <Field
          label={t('privacy.retention')}
          hint={t('privacy.retentionHint')}
          name="retentionDays"
          type="number"
          min={MIN_RETENTION_DAYS}
          max={36_500}
          defaultValue={shown.retentionDays ?? ''}
        />
        <ProblemNotice problem={problem} />
        <Button type="submit" tone="primary" className="justify-self-end" aria-busy={isBusy}>
          {t('common.save')}
        </Button>
      </form>
      <SettingsHeading level="h2" title={t('map.title')} lead={t('settings.general.mapLead')}>
        <PlaceRestaurant />
      </SettingsHeading>
    </>
  );
}
