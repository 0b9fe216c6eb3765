import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { RiderDto } from '@/lib/api/riders';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { SharedLink } from '../ui/SharedLink';
import { useApiQuery } from '../ui/use-api-query';
import { Sentence } from '../ui/UserText';

interface FormProps {
  /** Left out, a rider is added. */
  rider?: RiderDto;
  onDone?: (rider: RiderDto) => void;
  onClose: () => void;
}

export function RiderFormDialog({ rider, onDone, onClose }: FormProps): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  return (
    <FormDialog
      title={rider?.name ?? t('dispatch.addRider')}
      action={t(rider ? 'common.save' : 'common.add')}
      requestFor={({ name = '', phone }) =>
        rider
          ? requestTo(api.riders.edit, { slug, id: rider.id, body: { name, phone } })
          : requestTo(api.riders.add, { slug, body: { name, phone } })
      }
      onDone={onDone}
      onClose={onClose}
    >
      <Field
        label={t('common.name')}
        name="name"
        required
        data-autofocus
        defaultValue={rider?.name}
      />
      <Field
        label={t('orderForm.phone')}
        name="phone"
        type="tel"
        defaultValue={rider?.phone ?? ''}
      />
    </FormDialog>
  );
}

export function RiderLinkDialog({
  rider,
  onClose,
}: {
  rider: RiderDto;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations('dispatch');
  const { slug } = useOrderStore();
  const links = useApiQuery(api.riders.get, { slug, id: rider.id });
  const [isRevoking, setRevoking] = useState(false);

  if (isRevoking) {
    return (
      <FormDialog
        title={t('revokeLink')}
        action={t('revokeLink')}
        tone="danger"
        requestFor={() => requestTo(api.riders.replaceLinks, { slug, id: rider.id })}
        onDone={links.reload}
        onClose={() => setRevoking(false)}
      >
        <p>
          <Sentence userTexts={[rider.name]}>{t('revokeHelp', { name: rider.name })}</Sentence>
        </p>
      </FormDialog>
    );
  }
  return (
    <Dialog title={rider.name} onClose={onClose}>
      <DialogBody>
        <p>
          <Sentence userTexts={[rider.name]}>{t('linkHelp', { name: rider.name })}</Sentence>
        </p>
        <Loaded query={links}>{({ link }) => <SharedLink url={link} />}</Loaded>
      </DialogBody>
      <DialogFooter>
        <Button onClick={() => setRevoking(true)}>{t('revokeLink')}</Button>
      </DialogFooter>
    </Dialog>
  );
}
