import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { RiderStop } from '@/lib/api/rider-page';
import type { Formats } from '@/lib/client/formats';
import type { RiderStore } from '@/lib/client/rider-store';
import { hasBalance, maxTipFor } from '@/lib/domain/doorstep';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { CheckField, Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ErrorNotice, WarningNotice } from '../ui/Notice';
import { readPayment, type PaymentDraft } from './door-payment';
import { PaymentFields } from './PaymentFields';
import { PhotoField, type PhotoDraft } from './PhotoField';

interface Props {
  stop: RiderStop;
  store: RiderStore;
  formats: Formats;
  onClose: () => void;
}

/** "Delivered" with more to say. It loads with the rider's page, since a door may have no signal. */
export function DoorstepDialog({ stop, store, formats, onClose }: Props): ReactNode {
  const t = useTranslations('rider');
  const common = useTranslations('common');
  const isPhotoRequired = useStore(store.poller.state, ({ data }) => data.isDoorPhotoRequired);
  const [isLeftAtDoor, setLeftAtDoor] = useState(false);
  const [photo, setPhoto] = useState<PhotoDraft>(null);
  const [payment, setPayment] = useState<PaymentDraft>({ tipText: '' });
  const [note, setNote] = useState('');
  const [wasTried, setTried] = useState(false);

  const money = (amount: number): string => formats.money(amount, stop.currency);
  const { tip, method, fault: paymentFault } = readPayment(stop, payment);
  const fault = isLeftAtDoor && isPhotoRequired && !photo ? 'noPhoto' : paymentFault;

  const submit = withValues(() => {
    setTried(true);
    if (fault || photo === 'shrinking') return;
    onClose();
    store.deliver(stop, {
      isLeftAtDoor,
      wasPhotoOptional: !isPhotoRequired,
      jpeg: photo?.jpeg,
      tip,
      paidBy: payment.paidBy ?? (hasBalance(stop) ? (method ?? undefined) : undefined),
      note,
    });
  });

  return (
    <Dialog title={t('door.title', { number: stop.displayNumber })} onClose={onClose}>
      <form className="contents" onSubmit={submit}>
        <DialogBody className="grid-cols-1 text-base">
          <CheckField
            label={t('leftAtDoor')}
            hint={isPhotoRequired && t('door.needsPhoto')}
            className="-my-1"
            checked={isLeftAtDoor}
            onChange={({ target }) => setLeftAtDoor(target.checked)}
          />
          {isLeftAtDoor && stop.amountDue > 0 && (
            <WarningNotice>{t('door.stillDue', { amount: money(stop.amountDue) })}</WarningNotice>
          )}
          <PhotoField photo={photo} onChange={setPhoto} />
          <PaymentFields stop={stop} formats={formats} draft={payment} onChange={setPayment} />
          <Field label={t('note')} value={note} onChange={({ target }) => setNote(target.value)} />
        </DialogBody>
        <DialogFooter>
          <div className="basis-full empty:hidden">
            <ErrorNotice>
              {wasTried && fault && t(`door.faults.${fault}`, { max: money(maxTipFor(stop)) })}
            </ErrorNotice>
          </div>
          <Button className="min-h-13" onClick={onClose}>
            {common('back')}
          </Button>
          <Button
            type="submit"
            tone="primary"
            icon={Check}
            className="min-h-13 flex-1 text-lg"
            disabled={photo === 'shrinking'}
          >
            {t('delivered')}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
