'use client';

import { Plug, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { CHANNEL_KINDS } from '@/lib/domain/order-kinds';
import { RemoveButton } from '../settings/RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { Field, SelectField } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useApiQuery } from '../ui/use-api-query';
import { ChannelDialog } from './ChannelDialog';
import { LOG_REFRESH_MS } from './log-refresh';

export function ChannelSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const list = useApiQuery(api.channels.list, { slug }, { refetchEveryMs: LOG_REFRESH_MS });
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
      <Loaded query={list}>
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
                  request={requestTo(api.channels.remove, { slug, id })}
                  onDone={list.reload}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {isAdding && (
        <FormDialog
          title={t('channels.add')}
          action={t('common.add')}
          requestFor={({ kind, name = '' }) =>
            requestTo(api.channels.add, {
              slug,
              body: { kind: chosenFrom(CHANNEL_KINDS, kind), name },
            })
          }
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
