'use client';

import { Plus } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { RegionFields } from '../entry/RegionFields';
import { Button, buttonClass } from '../ui/Button';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useApiQuery } from '../ui/use-api-query';
import { AddSample } from './AddSample';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

export function LocationsSettings(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const current = useOrdersState(({ location }) => location);
  const list = useApiQuery(api.locations.list, {});
  const [isAdding, setAdding] = useState(false);

  return (
    <>
      <SettingsHeading title={t('settings.locations.title')} lead={t('settings.locations.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          {t('settings.locations.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={list}>
        {({ locations }) => (
          <SettingsList>
            {locations.map(({ slug, name, timeZone, currency }) => (
              <SettingsRow
                key={slug}
                name={name}
                detail={`${timeZone.replaceAll('_', ' ')} · ${currency}`}
              >
                <Link href={`/l/${slug}/board`} prefetch={false} className={buttonClass()}>
                  {t('common.open')}
                </Link>
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {list.data?.locations.every(({ isSample }) => !isSample) && <AddSample />}
      {isAdding && (
        <FormDialog
          title={t('settings.locations.add')}
          action={t('common.add')}
          requestFor={({ name = '', timeZone = '', currency = '' }) =>
            requestTo(api.locations.create, {
              body: { name, timeZone, currency, promiseMode: 'LIVE' },
            })
          }
          onDone={() => {
            list.reload();
            router.refresh();
          }}
          onClose={() => setAdding(false)}
        >
          <Field label={t('common.name')} name="name" required data-autofocus />
          <RegionFields region={current} />
        </FormDialog>
      )}
    </>
  );
}
