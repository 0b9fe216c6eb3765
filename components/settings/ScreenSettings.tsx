'use client';

import { MonitorSmartphone, Plus, Tablet } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { PairingCode, ScreenDto } from '@/lib/api/screens';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { SCREEN_VIEWS } from '@/lib/domain/screen-views';
import { usePagePath } from '../shell/screens';
import { Button, buttonClass } from '../ui/Button';
import { Dialog, DialogBody } from '../ui/Dialog';
import { Field, SelectField } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useApiQuery } from '../ui/use-api-query';
import { Joined } from '../ui/UserText';
import { RemoveButton } from './RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

function PairButton({ screen }: { screen: ScreenDto }): ReactNode {
  const t = useTranslations('screens');
  const { slug } = useOrderStore();
  const [isAsking, setAsking] = useState(false);
  const [pairing, setPairing] = useState<PairingCode>();
  return (
    <>
      <Button icon={Tablet} onClick={() => setAsking(true)}>
        {t('pair')}
      </Button>
      {isAsking && (
        <FormDialog
          title={t('pair')}
          action={t('getCode')}
          requestFor={({ name = '' }) =>
            requestTo(api.screens.invite, { slug, id: screen.id, body: { name } })
          }
          onDone={setPairing}
          onClose={() => setAsking(false)}
        >
          <Field
            label={t('deviceName')}
            hint={t('deviceNameHint')}
            name="name"
            required
            data-autofocus
            defaultValue={screen.name}
          />
        </FormDialog>
      )}
      {pairing && (
        <Dialog title={t('pair')} onClose={() => setPairing(undefined)}>
          <DialogBody>
            <p>{t('pairHelp', { address: `${location.origin}/pair` })}</p>
            <p data-pairing-code className="text-center text-5xl font-bold tracking-[0.2em]">
              {pairing.code}
            </p>
          </DialogBody>
        </Dialog>
      )}
    </>
  );
}

export function ScreenSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const root = usePagePath('screens');
  const list = useApiQuery(api.screens.list, { slug });
  const [isAdding, setAdding] = useState(false);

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
                <PairButton screen={screen} />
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
