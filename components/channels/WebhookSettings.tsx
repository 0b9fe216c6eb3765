'use client';

import { Plus, Webhook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { IssuedWebhook, WebhookDto } from '@/lib/api/channels';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { RemoveButton } from '../settings/RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { CopyField } from '../ui/CopyField';
import { Dialog, DialogBody } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { LOG_REFRESH_MS } from './log-refresh';

function MessageLog({ webhook, onClose }: { webhook: WebhookDto; onClose: () => void }): ReactNode {
  const t = useTranslations('webhooks');
  const formats = useFormats();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const log = useApiQuery(
    api.webhooks.messages,
    { slug, id: webhook.id },
    { refetchEveryMs: LOG_REFRESH_MS },
  );
  return (
    <Dialog isWide title={webhook.url} onClose={onClose}>
      <DialogBody>
        <Loaded query={log}>
          {({ messages }) => (
            <SettingsList empty={[Webhook, t('noMessages')]}>
              {messages.map(({ id, type, orderNumber, status, attempts, result, createdAt }) => (
                <SettingsRow
                  key={id}
                  name={`#${orderNumber} · ${type}`}
                  detail={[
                    formats.dateTime(createdAt),
                    t(`status.${status}`, { count: attempts }),
                    result,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                >
                  <Button
                    onClick={() =>
                      send(requestTo(api.webhooks.resend, { slug, id })).then(log.reload)
                    }
                  >
                    {t('resend')}
                  </Button>
                </SettingsRow>
              ))}
            </SettingsList>
          )}
        </Loaded>
      </DialogBody>
    </Dialog>
  );
}

export function WebhookSettings(): ReactNode {
  const t = useTranslations();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const list = useApiQuery(api.webhooks.list, { slug });
  const [isAdding, setAdding] = useState(false);
  const [issued, setIssued] = useState<IssuedWebhook>();
  const [logged, setLogged] = useState<WebhookDto>();

  return (
    <>
      <SettingsHeading title={t('settings.webhooks.title')} lead={t('settings.webhooks.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          {t('webhooks.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={list}>
        {({ webhooks }) => (
          <SettingsList empty={[Webhook, t('webhooks.empty')]}>
            {webhooks.map((webhook) => (
              <SettingsRow
                key={webhook.id}
                name={webhook.url}
                detail={t(webhook.isEnabled ? 'webhooks.on' : 'webhooks.off')}
              >
                <Button onClick={() => setLogged(webhook)}>{t('webhooks.log')}</Button>
                <Button
                  onClick={() =>
                    send(
                      requestTo(api.webhooks.switch, {
                        slug,
                        id: webhook.id,
                        body: { isEnabled: !webhook.isEnabled },
                      }),
                    ).then(list.reload)
                  }
                >
                  {t(webhook.isEnabled ? 'webhooks.switchOff' : 'webhooks.switchOn')}
                </Button>
                <RemoveButton
                  name={webhook.url}
                  consequence={t('webhooks.removeHelp')}
                  request={requestTo(api.webhooks.remove, { slug, id: webhook.id })}
                  onDone={list.reload}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {isAdding && (
        <FormDialog
          title={t('webhooks.add')}
          action={t('common.add')}
          requestFor={({ url = '' }) => requestTo(api.webhooks.add, { slug, body: { url } })}
          onDone={(webhook) => {
            setIssued(webhook);
            list.reload();
          }}
          onClose={() => setAdding(false)}
        >
          <Field
            label={t('webhooks.url')}
            hint={t('webhooks.urlHint')}
            name="url"
            type="url"
            maxLength={2000}
            required
            data-autofocus
          />
        </FormDialog>
      )}
      {issued && (
        <Dialog title={t('webhooks.secret')} onClose={() => setIssued(undefined)}>
          <DialogBody>
            <p>{t('webhooks.shownOnce')}</p>
            <CopyField label={t('webhooks.secret')} value={issued.secret} />
          </DialogBody>
        </Dialog>
      )}
      {logged && <MessageLog webhook={logged} onClose={() => setLogged(undefined)} />}
    </>
  );
}
