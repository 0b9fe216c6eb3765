'use client';

import { MessageSquareText, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { SettingsHeading, SettingsList } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { Loaded } from '../ui/Loaded';
import { WarningNotice } from '../ui/Notice';
import { useApiQuery } from '../ui/use-api-query';
import { OptOuts } from './OptOuts';
import { ProviderDialog } from './ProviderDialog';
import { ProviderRow } from './ProviderRow';
import { TextPreferences } from './TextPreferences';

export function TextSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const isSample = useOrdersState(({ location }) => location.isSample);
  const query = useApiQuery(api.texts.get, { slug });
  const [isConnecting, setConnecting] = useState(false);
  const connected = query.data?.provider ? query.data : undefined;

  return (
    <>
      <SettingsHeading title={t('settings.texts.title')} lead={t('settings.texts.lead')}>
        {query.data && !connected && (
          <Button tone="primary" icon={Plus} onClick={() => setConnecting(true)}>
            {t('texts.connect')}
          </Button>
        )}
      </SettingsHeading>
      {isSample && <WarningNotice>{t('texts.sample')}</WarningNotice>}
      <Loaded query={query}>
        {(settings) =>
          settings.provider ? (
            <>
              <ProviderRow settings={settings} onChange={() => setConnecting(true)} />
              <TextPreferences settings={settings} />
              <OptOuts count={settings.blockedNumbers} />
            </>
          ) : (
            <SettingsList empty={[MessageSquareText, t('texts.empty')]}>{[]}</SettingsList>
          )
        }
      </Loaded>
      {isConnecting && <ProviderDialog settings={connected} onClose={() => setConnecting(false)} />}
    </>
  );
}
