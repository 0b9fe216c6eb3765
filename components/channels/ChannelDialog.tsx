import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ChannelDto } from '@/lib/api/channels';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { isOnLocalNetwork, isOwnComputer } from '@/lib/domain/hosts';
import { Button } from '../ui/Button';
import { CopyField } from '../ui/CopyField';
import { Dialog, DialogBody } from '../ui/Dialog';
import { CheckField, Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { Deliveries } from './Deliveries';
import { ConnectionTest } from './ConnectionTest';
import { PaymentMethods } from './PaymentMethods';
import { SlotPicker } from './SlotPicker';

function isPublic({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' && !isOwnComputer(hostname) && !isOnLocalNetwork(hostname);
}

const GLOVO_EVENTS = ['dispatched', 'picked-up', 'cancelled'] as const;

interface Props {
  channel: ChannelDto;
  onSaved: () => void;
  onClose: () => void;
}

function ChannelForm({ channel, onSaved }: Omit<Props, 'onClose'>): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const { id, kind, hasApiKey } = channel;

  const save = withValues(
    async ({ name, secret, apiUrl, consumerKey, consumerSecret, isAutoConfirm }) => {
      const apiKey =
        consumerKey && consumerSecret
          ? `${consumerKey.trim()}:${consumerSecret.trim()}`
          : undefined;
      const body = {
        name,
        secret: secret || undefined,
        apiUrl: apiUrl || null,
        apiKey,
        isAutoConfirm: isAutoConfirm === 'on',
      };
      if (!(await send(requestTo(api.channels.edit, { slug, id, body })))?.ok) return;
      toast.success(t('common.saved'));
      onSaved();
    },
  );

  return (
    <form className="grid gap-3" onSubmit={save}>
      {kind !== 'woocommerce' && (
        <Field label={t(`channels.secret.${kind}`)} hint={t('channels.keepHint')} name="secret" />
      )}
      {kind !== 'shopify' && (
        <Field
          label={t(`channels.apiUrl.${kind}`)}
          hint={t(`channels.apiUrlHint.${kind}`)}
          name="apiUrl"
          type="url"
          defaultValue={channel.apiUrl ?? ''}
        />
      )}
      {kind === 'woocommerce' && (
        <div className="grid grid-cols-2 gap-3">
          <Field
            label={t('channels.consumerKey')}
            hint={hasApiKey && t('channels.keepHint')}
            name="consumerKey"
          />
          <Field
            label={t('channels.consumerSecret')}
            name="consumerSecret"
            type="password"
            autoComplete="new-password"
          />
        </div>
      )}
      <Field label={t('common.name')} name="name" required defaultValue={channel.name} />
      <CheckField
        label={t('channels.autoConfirm')}
        hint={t('channels.autoConfirmHint')}
        name="isAutoConfirm"
        defaultChecked={channel.isAutoConfirm}
      />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" className="justify-self-end" aria-busy={isBusy}>
        {t('common.save')}
      </Button>
    </form>
  );
}

export function ChannelDialog({ channel, onSaved, onClose }: Props): ReactNode {
  const t = useTranslations('channels');
  const { kind, webhookUrl } = channel;
  return (
    <Dialog isWide title={channel.name} onClose={onClose}>
      <DialogBody className="gap-x-8 md:grid-cols-2">
        <div className="grid content-start gap-3">
          <h3 className="font-semibold">{t('setUp')}</h3>
          <ol className="grid list-decimal gap-1.5 pl-5">
            {(['one', 'two', 'three'] as const).map((step) => (
              <li key={step}>{t(`steps.${kind}.${step}`)}</li>
            ))}
          </ol>
          {kind === 'glovo' ? (
            GLOVO_EVENTS.map((event) => (
              <CopyField
                key={event}
                label={t(`glovoUrls.${event}`)}
                value={`${webhookUrl}/${event}`}
              />
            ))
          ) : (
            <CopyField label={t('webhookUrl')} value={webhookUrl} />
          )}
          {kind === 'woocommerce' && (
            <CopyField label={t('secret.woocommerce')} value={channel.secret} />
          )}
          {!isPublic(new URL(webhookUrl)) && (
            <p className="rounded-lg bg-warn-tint p-3 text-warn">{t('notPublic')}</p>
          )}
        </div>
        <ChannelForm channel={channel} onSaved={onSaved} />
        <ConnectionTest id={channel.id} />
        {kind !== 'glovo' && (
          <>
            <PaymentMethods channel={channel} onSaved={onSaved} />
            <SlotPicker channel={channel} onSaved={onSaved} />
          </>
        )}
        <Deliveries channel={channel} />
      </DialogBody>
    </Dialog>
  );
}
