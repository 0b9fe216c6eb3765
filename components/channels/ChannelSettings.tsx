'use client';

import { Plug, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ChannelDto } from '@/lib/api/channels';
import { CHANNEL_KINDS } from '@/lib/domain/order-kinds';
import { RemoveButton } from '../settings/RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { Field, SelectField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useCoarseNow } from '../ui/use-clock';
import { useResource } from '../ui/use-resource';
import { ChannelDialog } from './ChannelDialog';

export function ChannelSettings(): ReactNode {
  const t = useTranslations();
  const path = `${useOrderStore().base}/channels`;
  const list = useResource<{ channels: ChannelDto[] }>(path, useCoarseNow());
  const [isAdding, setAdding] = useState(false);
  const [openId, setOpenId] = useState<string>();
  const opened = list.data?.channels.find(({ id }) => id === openId);

  return (
    <>
      <SettingsHeading title={t('settings.channels.title')} lead={t('settings.channels.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          {t('channels.add')}
        </Button>
      </SettingsHeading>
      <Loaded resource={list}>
        {({ channels }) => (
          <SettingsList empty={[Plug, t('channels.empty')]}>
            {channels.map(({ id, name, kind, isAutoConfirm }) => (
              <SettingsRow
                key={id}
                name={name}
                detail={[t(`channels.kinds.${kind}`), isAutoConfirm && t('channels.autoConfirm')]
                  .filter(Boolean)
                  .join(' · ')}
              >
                <Button onClick={() => setOpenId(id)}>{t('common.open')}</Button>
                <RemoveButton
                  name={name}
                  consequence={t('channels.removeHelp')}
                  path={`${path}/${id}`}
                  onDone={list.reload}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {isAdding && (
        <FormDialog<ChannelDto>
          title={t('channels.add')}
          action={t('common.add')}
          requestFor={(body) => ({ method: 'POST', path, body })}
          onDone={({ id }) => {
            setOpenId(id);
            list.reload();
          }}
          onClose={() => setAdding(false)}
        >
          <SelectField label={t('channels.kind')} name="kind" data-autofocus>
            {CHANNEL_KINDS.map((kind) => (
              <option key={kind} value={kind}>
                {t(`channels.kinds.${kind}`)}
              </option>
            ))}
          </SelectField>
          <Field label={t('common.name')} hint={t('channels.nameHint')} name="name" required />
        </FormDialog>
      )}
      {opened && (
        <ChannelDialog
          channel={opened}
          onSaved={list.reload}
          onClose={() => setOpenId(undefined)}
        />
      )}
    </>
  );
}
