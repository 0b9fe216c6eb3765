'use client';

import { MonitorSmartphone, Plus, Tablet } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { SCREEN_VIEWS } from '@/lib/domain/screen-views';
import { usePagePath } from '../shell/screens';
import { Button, buttonClass } from '../ui/Button';
import { Field, SelectField } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useAdding } from '../ui/use-adding';
import { useApiQuery } from '../ui/use-api-query';
import { Joined } from '../ui/UserText';
import { PairDialog } from './PairDialog';
import { RemoveButton } from './RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

export function ScreenSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const root = usePagePath('screens');
  const list = useApiQuery(api.screens.list, { slug });
  const [isAdding, setAdding] = useAdding();
  const [pairingId, setPairingId] = useState<string>();
  const pairing = list.data?.screens.find(({ id }) => id === pairingId);

  return (
    <>
      <SettingsHeading title={t('settings.screens.title')} lead={t('settings.screens.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          {t('screens.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={list}>
        {({ screens }) => (
          <SettingsList empty={[MonitorSmartphone, t('screens.empty')]}>
            {screens.flatMap((screen) => [
              <SettingsRow
                key={screen.id}
                name={screen.name}
                detail={<Joined parts={[t(`screens.views.${screen.view}`), screen.look.station]} />}
              >
                <Link href={`${root}/${screen.id}`} prefetch={false} className={buttonClass()}>
                  {t('screens.open')}
                </Link>
                <Button icon={Tablet} onClick={() => setPairingId(screen.id)}>
                  {t('screens.pair')}
                </Button>
                <RemoveButton
                  name={screen.name}
                  consequence={t('screens.removeHelp')}
                  request={requestTo(api.screens.remove, { slug, id: screen.id })}
                />
              </SettingsRow>,
              ...screen.devices.map(({ id, name }) => (
                <li key={id} className="flex items-center gap-2 pr-2 pl-8">
                  <Tablet className="text-soft" />
                  <span className="flex-1">{name}</span>
                  <RemoveButton
                    name={name}
                    verb="revoke"
                    consequence={t('screens.revokeHelp')}
                    request={requestTo(api.screens.revoke, { slug, id })}
                  />
                </li>
              )),
            ])}
          </SettingsList>
        )}
      </Loaded>
      {pairing && <PairDialog screen={pairing} onClose={() => setPairingId(undefined)} />}
      {isAdding && (
        <FormDialog
          title={t('screens.add')}
          action={t('common.add')}
          requestFor={({ name = '', view }) =>
            requestTo(api.screens.add, {
              slug,
              body: { name, view: chosenFrom(SCREEN_VIEWS, view) },
            })
          }
          onClose={() => setAdding(false)}
        >
          <Field label={t('common.name')} name="name" required data-autofocus />
          <SelectField label={t('screens.view')} name="view" defaultValue="kitchen">
            {SCREEN_VIEWS.map((view) => (
              <option key={view} value={view}>
                {t(`screens.views.${view}`)}
              </option>
            ))}
          </SelectField>
        </FormDialog>
      )}
    </>
  );
}
