import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { RiderDto, RiderWithLinks } from '@/lib/api/riders';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { SharedLink } from '../ui/SharedLink';
import { useResource } from '../ui/use-resource';
import { Sentence } from '../ui/UserText';

interface FormProps {
  /** Left out, a rider is added. */
  rider?: RiderDto;
  onDone?: (rider: RiderDto) => void;
  onClose: () => void;
}

export function RiderFormDialog({ rider, onDone, onClose }: FormProps): ReactNode {
  const t = useTranslations();
  const path = `${useOrderStore().base}/riders`;
  return (
    <FormDialog
      title={rider?.name ?? t('dispatch.addRider')}
      action={t(rider ? 'common.save' : 'common.add')}
      requestFor={(body) =>
        rider
          ? { method: 'PATCH', path: `${path}/${rider.id}`, body }
          : { method: 'POST', path, body }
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
  const path = `${useOrderStore().base}/riders/${rider.id}`;
  const links = useResource<RiderWithLinks>(path);
  const [isRevoking, setRevoking] = useState(false);

  if (isRevoking) {
    return (
      <FormDialog
        title={t('revokeLink')}
        action={t('revokeLink')}
        tone="danger"
        requestFor={() => ({ method: 'POST', path: `${path}/links` })}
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
        <Loaded resource={links}>{({ link }) => <SharedLink url={link} />}</Loaded>
      </DialogBody>
      <DialogFooter>
        <Button onClick={() => setRevoking(true)}>{t('revokeLink')}</Button>
      </DialogFooter>
    </Dialog>
  );
}
