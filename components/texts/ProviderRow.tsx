import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ConnectedTexts } from '@/lib/api/texts';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { RemoveButton } from '../settings/RemoveButton';
import { SettingsRow } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';
import { Joined } from '../ui/UserText';
import { TestDialog } from './TestDialog';

interface Props {
  settings: ConnectedTexts;
  onChange: () => void;
}

export function ProviderRow({ settings, onChange }: Props): ReactNode {
  const t = useTranslations('texts');
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const [isTesting, setTesting] = useState(false);
  const { provider, isOn, countToday, dailyCap } = settings;
  const name = t(`providers.${provider}`);
  const sender = provider === 'twilio' ? settings.from : t(`modes.${settings.mode}`);
  const standing = isOn ? t('today', { count: countToday, cap: dailyCap }) : t('off');
  return (
    <>
      <ul className="panel">
        <SettingsRow name={name} detail={<Joined parts={[sender, standing]} />}>
          <Button tone="tinted" onClick={() => setTesting(true)}>
            {t('test')}
          </Button>
          <Button onClick={onChange}>{t('change')}</Button>
          <Button onClick={() => send(requestTo(api.texts.edit, { slug, body: { isOn: !isOn } }))}>
            {t(isOn ? 'switchOff' : 'switchOn')}
          </Button>
          <RemoveButton
            name={name}
            consequence={t('removeHelp')}
            request={requestTo(api.texts.disconnect, { slug })}
          />
        </SettingsRow>
      </ul>
      {isTesting && <TestDialog onClose={() => setTesting(false)} />}
    </>
  );
}
