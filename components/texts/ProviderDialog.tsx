import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ConnectedTexts, GatewayAccount, TextConnection } from '@/lib/api/texts';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { pickLanguage } from '@/lib/domain/languages';
import { Field, SelectField } from '../ui/Field';
import { chosenFrom, type FormValues } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';

const PROVIDERS = ['twilio', 'sms-gateway'] as const;
const MODES: GatewayAccount['mode'][] = ['cloud', 'local', 'private'];

const SECRET = { type: 'password', autoComplete: 'new-password', required: true } as const;

interface Props {
  /** Missing until a provider is connected. */
  settings?: ConnectedTexts;
  onClose: () => void;
}

export function ProviderDialog({ settings, onClose }: Props): ReactNode {
  const t = useTranslations('texts');
  const { slug } = useOrderStore();
  const language = pickLanguage([useLocale()]);
  const twilio = settings?.provider === 'twilio' ? settings : undefined;
  const gateway = settings?.provider === 'sms-gateway' ? settings : undefined;
  const [provider, setProvider] = useState(settings?.provider ?? 'twilio');
  const [mode, setMode] = useState(gateway?.mode ?? 'cloud');

  function connectionOf(values: FormValues): TextConnection {
    const { accountSid = '', authToken = '', from = '', username = '', password = '' } = values;
    // New credentials do not switch on texts that someone has switched off.
    const preferences = settings ? { isOn: settings.isOn } : { language };
    return provider === 'twilio'
      ? { provider, accountSid, authToken, from, apiUrl: twilio?.apiUrl, ...preferences }
      : { provider, mode, username, password, apiUrl: values.apiUrl, ...preferences };
  }

  return (
    <FormDialog
      title={t(settings ? 'changeProvider' : 'connect')}
      action={t('connectAction')}
      requestFor={(values) => requestTo(api.texts.connect, { slug, body: connectionOf(values) })}
      onClose={onClose}
    >
      <SelectField
        label={t('provider')}
        hint={t(`providerHints.${provider}`)}
        value={provider}
        onChange={({ target }) => setProvider(chosenFrom(PROVIDERS, target.value))}
      >
        {PROVIDERS.map((each) => (
          <option key={each} value={each}>
            {t(`providers.${each}`)}
          </option>
        ))}
      </SelectField>
      {provider === 'twilio' && (
        <>
          <Field
            label={t('accountSid')}
            name="accountSid"
            defaultValue={twilio?.accountSid}
            required
          />
          <Field label={t('authToken')} hint={t('secretHint')} name="authToken" {...SECRET} />
          <Field
            label={t('from')}
            hint={t('fromHint')}
            name="from"
            defaultValue={twilio?.from}
            pattern={'.*\\S.*'}
            required
          />
        </>
      )}
      {provider === 'sms-gateway' && (
        <>
          <SelectField
            label={t('mode')}
            value={mode}
            onChange={({ target }) => setMode(chosenFrom(MODES, target.value))}
          >
            {MODES.map((each) => (
              <option key={each} value={each}>
                {t(`modes.${each}`)}
              </option>
            ))}
          </SelectField>
          {mode !== 'cloud' && (
            <Field
              label={t('apiUrl')}
              hint={t(`apiUrlHints.${mode}`)}
              name="apiUrl"
              type="url"
              defaultValue={gateway?.apiUrl ?? ''}
              required
            />
          )}
          <Field label={t('username')} name="username" defaultValue={gateway?.username} required />
          <Field label={t('password')} hint={t('secretHint')} name="password" {...SECRET} />
        </>
      )}
    </FormDialog>
  );
}
