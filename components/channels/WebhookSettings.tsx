'use client';

import { Plus, Webhook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { IssuedWebhook, MessageDto, WebhookDto } from '@/lib/api/channels';
import { RemoveButton } from '../settings/RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { CopyField } from '../ui/CopyField';
import { Dialog, DialogBody } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { useResource } from '../ui/use-resource';
import { useSend } from '../ui/use-send';

function MessageLog({ webhook, onClose }: { webhook: WebhookDto; onClose: () => void }): ReactNode {
  const t = useTranslations('webhooks');
  const formats = useFormats();
  const send = useSend();
  const { base } = useOrderStore();
  const log = useResource<{ messages: MessageDto[] }>(
    `${base}/webhooks/${webhook.id}/messages`,
    useCoarseNow(),
  );
  return (
    <Dialog isWide title={webhook.url} onClose={onClose}>
      <DialogBody>
        <Loaded resource={log}>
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
                      send({ method: 'POST', path: `${base}/messages/${id}/resend` }).then(
                        log.reload,
                      )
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
  const send = useSend();
  const path = `${useOrderStore().base}/webhooks`;
  const list = useResource<{ webhooks: WebhookDto[] }>(path);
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
      <Loaded resource={list}>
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
                    send({
                      method: 'PATCH',
                      path: `${path}/${webhook.id}`,
                      body: { isEnabled: !webhook.isEnabled },
                    }).then(list.reload)
                  }
                >
                  {t(webhook.isEnabled ? 'webhooks.switchOff' : 'webhooks.switchOn')}
                </Button>
                <RemoveButton
                  name={webhook.url}
                  consequence={t('webhooks.removeHelp')}
                  path={`${path}/${webhook.id}`}
                  onDone={list.reload}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {isAdding && (
        <FormDialog<IssuedWebhook>
          title={t('webhooks.add')}
          action={t('common.add')}
          requestFor={(body) => ({ method: 'POST', path, body })}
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
