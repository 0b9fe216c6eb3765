import { Camera, Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { RiderStop } from '@/lib/api/rider-page';
import type { RiderStore } from '@/lib/client/rider-store';
import { hasBalance } from '@/lib/domain/doorstep';
import { isUndecided } from '@/lib/domain/failed-delivery';
import { isSecondOfDoubleClick } from '../order/double-click';
import { AnswerDialog } from '../ui/AnswerDialog';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';

const FAILURES = ['nobodyHome', 'wrongAddress', 'refused'] as const;

interface Props {
  stop: RiderStop;
  store: RiderStore;
  onDoorstep: () => void;
}

function UnfinishedWarning({
  stop,
  store,
  onClose,
}: Pick<Props, 'stop' | 'store'> & { onClose: () => void }): ReactNode {
  const t = useTranslations();
  function pickUp(): void {
    onClose();
    store.report(stop, 'picked_up');
  }
  return (
    <Dialog title={t('rider.unfinishedTitle')} onClose={onClose}>
      <DialogBody>{t('rider.unfinished')}</DialogBody>
      <DialogFooter>
        <Button onClick={pickUp}>{t('rider.takeAnyway')}</Button>
        <Button tone="primary" data-autofocus onClick={onClose}>
          {t('rider.wait')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}

export function StopActions({ stop, store, onDoorstep }: Props): ReactNode {
  const t = useTranslations('rider');
  const [isAskingWhy, setAskingWhy] = useState(false);
  const [isWarning, setWarning] = useState(false);
  if (stop.status !== 'READY' && stop.status !== 'PICKED_UP') {
    return (
      <p className="rounded-lg border border-dashed border-edge p-3 text-center text-soft">
        {t('notReady')}
      </p>
    );
  }
  const step = stop.status === 'READY' ? 'picked_up' : 'delivered';

  function takeStep(): void {
    if (step === 'picked_up' && stop.isWaitingForKitchen) return setWarning(true);
    if (step === 'delivered' && hasBalance(stop)) return onDoorstep();
    store.report(stop, step);
  }

  return (
    <>
      <Button
        tone="primary"
        icon={Check}
        className="min-h-15 text-lg"
        onClick={(event) => isSecondOfDoubleClick(event) || takeStep()}
      >
        {t(step)}
      </Button>
      {step === 'delivered' && (
        <Button icon={Camera} className="min-h-13" onClick={onDoorstep}>
          {t('door.open')}
        </Button>
      )}
      {step === 'delivered' && (
        <div className="-my-1 flex flex-wrap justify-center text-sm">
          <Button tone="quiet" onClick={() => setAskingWhy(true)}>
            {t('undelivered')}
          </Button>
          {!isUndecided(stop) && !stop.redelivery && (
            <Button tone="quiet" onClick={() => store.report(stop, 'undo_pick_up')}>
              {t('undoPickUp')}
            </Button>
          )}
        </div>
      )}
      {isWarning && <UnfinishedWarning {...{ stop, store }} onClose={() => setWarning(false)} />}
      {isAskingWhy && (
        <AnswerDialog
          title={t('undelivered')}
          label={t('whatHappened')}
          suggestions={FAILURES.map((failure) => t(`failures.${failure}`))}
          action={t('tellRestaurant')}
          onAnswer={(note) => store.report(stop, 'undelivered', note)}
          onClose={() => setAskingWhy(false)}
        />
      )}
    </>
  );
}
